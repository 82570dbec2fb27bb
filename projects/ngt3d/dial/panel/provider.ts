import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import type { DialEdit, DialSchema, DialValues } from '../schema/schema';
import { byName, defaultOf } from '../schema/settings';
import { own } from '../values/equal';

/** Holds the values of the panels inside it. Its descendants inject it for `getValue` and `setValue`. */
@Component({
  selector: 'dial-provider',
  template: '<ng-content />',
  styles: ':host { display: contents }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialProvider {
  readonly schemas = input<readonly DialSchema[]>([]);
  /** The values until they are edited, while `values` is not bound. */
  readonly initialValues = input<object | null>();
  /** Once this is bound, the host owns the state, and an edit only emits. */
  readonly values = input<object | null>();
  readonly valueChange = output<DialEdit>();

  private readonly edited = signal<DialValues>({});
  private readonly named = computed(() => byName(this.schemas()));

  /** The value of a control, or else its schema's. Reading it is tracked like a signal. */
  readonly getValue = <T = unknown>(name: string): T => {
    const held = this.values() ?? (Object.hasOwn(this.edited(), name) ? this.edited() : this.initialValues());
    return (own(held, name) ?? defaultOf(this.named().get(name))) as T;
  };

  /** Sets a value as an edit would. With `{ emit: false }`, `valueChange` says nothing of it. */
  readonly setValue = (name: string, value: unknown, { emit = true } = {}): void => {
    if (!this.values()) this.edited.update((edited) => ({ ...edited, [name]: value }));
    if (emit) this.valueChange.emit({ name, value });
  };
}
