import { computed, Directive, linkedSignal, type Signal } from '@angular/core';
import { labelPositionOf, type Scope, slots } from '../layout/scope';
import { assemble, keyOf, membersOf } from '../schema/members';
import type { DialSettings } from '../schema/schema';
import { byName, defaultOf } from '../schema/settings';
import { equal, own } from '../values/equal';
import { DialControl } from './control';

/** A control made of others. An edit of one of those is an edit of the whole value. */
@Directive()
export abstract class DialComposite<T> extends DialControl<T> {
  /** The schema, with the dtype and the definition that the control stands for. */
  protected abstract readonly settings: Signal<DialSettings>;

  protected readonly members = computed(() => membersOf(this.settings(), this.current()), { equal });
  protected readonly open = linkedSignal<boolean | undefined>(() => !this.startsFolded());

  private readonly named = computed(() => byName(this.members()));
  private readonly startsFolded = computed(
    () => this.schema().collapsed ?? !!this.schema().typeDefinition?.recursive,
  );

  protected createScope(controlFor: Scope['controlFor'], hasCells: boolean): Scope {
    const memberIn = (whole: unknown, name: string): unknown => {
      const member = this.named().get(name);
      return own(whole, member ? keyOf(member) : name) ?? defaultOf(member);
    };
    return {
      get: (name) => memberIn(this.current(), name),
      initial: (name) => memberIn(slots.get(this)?.initial() ?? defaultOf(this.schema()), name),
      set: (name, value) => {
        const members = this.named().has(name) ? this.members() : [...this.members(), { name }];
        const whole = assemble(this.settings(), members, this.current(), (member, held) =>
          member.name === name ? value : held,
        );
        this.beginGesture();
        this.edit(whole as T);
      },
      finish: () => this.endGesture(),
      isLocked: () => this.locked(),
      labelPosition: () => labelPositionOf(this),
      definitionOf: (type) => {
        const definition = this.schema().typeDefinition;
        if (definition && !definition.recursive && definition.type === type) return definition;
        return slots.get(this)?.scope().definitionOf(type);
      },
      controlFor,
      owner: hasCells ? this : undefined,
    };
  }
}
