import { ChangeDetectionStrategy, Component, computed, effect, viewChild } from '@angular/core';
import { DialControl } from './control';
import { DialTextEntry } from './native';
import { DialRow } from './row';

/** A text field. It emits as one types, and all until Enter or leaving it is one gesture, which Escape takes back. */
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
        (input)="type(field.value)"
        (change)="finish()"
        (blur)="finish()"
        (keydown.enter)="finish()"
        (keydown.escape)="cancel()"
      />
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialStringInput extends DialControl<string> {
  protected readonly text = computed(() => `${this.current() ?? ''}`);

  private readonly entry = viewChild.required(DialTextEntry);
  private typed?: string;
  /** The text before the run of typing that is under way. */
  private before?: string;

  constructor() {
    super();
    // A value from elsewhere replaces what is being typed.
    effect(() => {
      if (this.text() !== this.typed && this.typed !== undefined) this.entry().isTyping = false;
    });
  }

  protected type(text: string): void {
    this.before ??= this.text();
    this.beginGesture();
    this.edit((this.typed = text));
  }

  protected finish(): void {
    this.before = undefined;
    this.endGesture();
  }

  protected cancel(): void {
    if (this.before !== undefined) this.type(this.before);
    this.finish();
  }
}
