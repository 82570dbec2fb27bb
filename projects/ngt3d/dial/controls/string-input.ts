import { ChangeDetectionStrategy, Component, computed, effect } from '@angular/core';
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
        #entry="dialEntry"
        type="text"
        [id]="inputId"
        [dialOf]="this"
        [shows]="text()"
        (input)="type(field.value, entry)"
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

  private entry?: DialTextEntry;
  private typed?: string;
  /** The text before the run of typing that is under way. */
  private before?: string;

  constructor() {
    super();
    // A value from elsewhere replaces what is being typed.
    effect(() => {
      if (this.text() !== this.typed && this.entry) this.entry.isTyping = false;
    });
  }

  protected type(text: string, entry = this.entry): void {
    this.entry = entry;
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
