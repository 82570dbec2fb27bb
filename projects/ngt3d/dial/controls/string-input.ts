import { ChangeDetectionStrategy, Component, computed, effect, viewChild } from '@angular/core';
import { DialControl } from './control';
import { DialTextEntry } from './native';
import { DialRow } from './row';

/** A text field. It emits as one types, and all until Enter or leaving it is one gesture. */
@Component({
  selector: 'dial-string-input',
  imports: [DialRow, DialTextEntry],
  template: `
    <dial-row [control]="this">
      <input
        #field
        type="text"
        [id]="inputId"
        [dialOf]="this"
        [shows]="text()"
        (input)="beginGesture(); edit((typed = field.value))"
        (change)="endGesture()"
        (blur)="endGesture()"
        (keydown.enter)="endGesture()"
      />
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialStringInput extends DialControl<string> {
  protected readonly text = computed(() => `${this.current() ?? ''}`);
  protected typed?: string;

  private readonly entry = viewChild.required(DialTextEntry);

  constructor() {
    super();
    // A value from elsewhere replaces what is being typed.
    effect(() => {
      if (this.text() !== this.typed && this.typed !== undefined) this.entry().isTyping = false;
    });
  }
}
