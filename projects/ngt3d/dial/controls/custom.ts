import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { slots } from '../layout/scope';
import type { DialCustomContext, DialSchema } from '../schema/schema';
import { DialControl } from './control';
import { DialRow } from './row';

/** Shows a schema's own template in a panel. */
@Component({
  selector: 'dial-custom',
  imports: [DialRow, NgTemplateOutlet],
  template: `
    <dial-row group [control]="this">
      <div class="dial-custom" [attr.inert]="locked() ? '' : null">
        <ng-container *ngTemplateOutlet="schema().template ?? null; context: context()" />
      </div>
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialCustom extends DialControl {
  protected readonly context = computed((): DialCustomContext => {
    const scope = slots.get(this)!.scope();
    return {
      schema: this.schema() as DialSchema,
      getValue: (name) => scope.get(name),
      setValue: (name, value) => {
        scope.set(name, value);
        scope.finish();
      },
    };
  });
}
