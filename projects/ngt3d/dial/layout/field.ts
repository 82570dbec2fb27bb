import {
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  effect,
  inject,
  input,
  inputBinding,
  outputBinding,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { withDtype } from '../schema/dtypes';
import type { DialSchema } from '../schema/schema';
import { holds } from '../schema/settings';
import { equal } from '../values/equal';
import { type Scope, type Slot, slots } from './scope';

/** Gives a field its place for the control. A query would do too, and add two kilobytes to an app without any. */
@Directive({ selector: '[dialOutlet]' })
export class DialOutlet {
  constructor() {
    inject(DialField).fill(inject(ViewContainerRef));
  }
}

/** Creates the control for a schema, and connects it to one value of a scope. */
@Component({
  selector: 'dial-field',
  imports: [DialOutlet],
  template: '<ng-container dialOutlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialField implements Slot {
  readonly schema = input.required<DialSchema>();
  readonly scope = input.required<Scope>();

  // Each control hears of its own value alone, since a computed signal stops what does not change it.
  readonly value = computed(() => this.scope().get(this.schema().name), { equal });
  readonly initial = computed(() => this.scope().initial(this.schema().name), { equal });

  private readonly valueType = computed(() => (Array.isArray(this.value()) ? 'array' : typeof this.value()));
  /** Judged again only for another type of value, so that typing `#abc` does not turn text into a colour. */
  private readonly known = computed(
    () => (this.valueType(), withDtype(this.schema(), untracked(this.value))),
    { equal },
  );
  private readonly type = computed(() => this.scope().controlFor(this.known()));
  private readonly locked = computed(() => {
    const { name, disabled = false } = this.schema();
    return this.scope().isLocked(name) || holds(disabled, (other) => this.scope().get(other));
  });

  /** Keeps the control in an outlet. This needs an injection context. */
  fill(outlet: ViewContainerRef): void {
    effect((onCleanup) => {
      const type = this.type();
      if (!type) return;
      const bindings = [
        inputBinding('schema', this.known),
        inputBinding('value', this.value),
        inputBinding('disabled', this.locked),
        outputBinding('valueChange', (value) => this.scope().set(this.schema().name, value)),
        outputBinding('gestureEnd', () => this.scope().finish()),
      ];
      const control = untracked(() => outlet.createComponent(type, { bindings }));
      slots.set(control.instance, this);
      onCleanup(() => control.destroy());
    });
  }
}
