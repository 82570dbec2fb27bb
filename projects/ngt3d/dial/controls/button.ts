import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DialIcon } from '../look/icon';
import { DialControl } from './control';
import { DialRow } from './row';

/** A button that calls its schema's `onClick`. */
@Component({
  selector: 'dial-button',
  imports: [DialIcon, DialRow],
  template: `
    <dial-row unlabelled [control]="this">
      <button
        type="button"
        class="dial-button"
        [attr.data-variant]="schema().variant"
        [disabled]="locked()"
        (click)="press()"
      >
        @if (schema().icon; as icon) {
          <svg [dialIcon]="icon" />
        }
        {{ caption() }}
      </button>
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialButton extends DialControl<never> {
  protected press(): void {
    this.schema().onClick?.();
  }
}
