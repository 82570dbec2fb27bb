import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { optionsOf } from '../schema/settings';
import { equal } from '../values/equal';
import { DialControl } from './control';
import { DialNative } from './native';
import { DialRow } from './row';

/** A dropdown of the schema's `options`. It emits the option's own value, whatever its type. */
@Component({
  selector: 'dial-select-input',
  imports: [DialNative, DialRow],
  template: `
    <dial-row [control]="this">
      <select
        #list
        class="dial-input"
        [id]="inputId"
        [dialOf]="this"
        [shows]="'' + chosen()"
        (change)="choose(+list.value)"
      >
        @if (chosen() < 0) {
          <option value="-1" disabled>{{ current() ?? schema().placeholder }}</option>
        }
        @for (option of options(); track $index) {
          <option [value]="$index">{{ option.label }}</option>
        }
      </select>
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialSelectInput<T = unknown> extends DialControl<T> {
  protected readonly options = computed(() => optionsOf(this.schema()));
  protected readonly chosen = computed(() =>
    this.options().findIndex(({ value }) => equal(value ?? null, this.current() ?? null)),
  );

  protected choose(index: number): void {
    this.edit(this.options()[index].value as T);
  }
}
