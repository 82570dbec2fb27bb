import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DialControl } from './control';
import { DialNative } from './native';
import { DialRow } from './row';

/** A switch. */
@Component({
  selector: 'dial-boolean-input',
  imports: [DialNative, DialRow],
  template: `
    <dial-row [control]="this">
      <input
        #box
        type="checkbox"
        role="switch"
        class="dial-switch"
        [id]="inputId"
        [dialOf]="this"
        [shows]="!!current()"
        (change)="edit(box.checked)"
      />
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialBooleanInput extends DialControl<boolean> {}
