// The controls that hold other controls. Each can hold any of the others, which is why they share a file
// with the list of all controls.
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { Plus, X } from 'lucide';
import { type ControlType, injectExtensions } from '../extensions';
import { DialField } from '../layout/field';
import { DialGroups } from '../layout/groups';
import { type Scope, slots } from '../layout/scope';
import { tracks } from '../layout/sections';
import { DialIcon } from '../look/icon';
import { type Kind, kindOf } from '../schema/dtypes';
import { blankOf, itemOf } from '../schema/members';
import type { DialSettings } from '../schema/schema';
import { DialBooleanInput } from './boolean-input';
import { DialButton } from './button';
import { DialColorInput } from './color-input';
import { DialComposite } from './composite';
import { DialCustom } from './custom';
import { DialMonitor } from './monitor';
import { DialNumberInput } from './number-input';
import { DialRow } from './row';
import { DialSelectInput } from './select-input';
import { DialStringInput } from './string-input';

/** A field or a switch for each element of a vector. The dtype may also be that of an Euler angle or a quaternion. */
@Component({
  selector: 'dial-vector-input',
  imports: [DialField, DialRow],
  template: `
    <dial-row group [control]="this" [style.--_columns]="columns()">
      <div
        class="dial-cells"
        [class.dial-four]="columns() === 4 && !schema().vectorCols"
        [style.grid-template-columns]="tracks(columns())"
        [style.grid-template-rows]="tracks(rows(), 'auto')"
        [style.grid-auto-flow]="schema().vectorFlow"
      >
        @for (element of members(); track $index) {
          <dial-field [schema]="element" [scope]="scope" />
        }
      </div>
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialVectorInput<T extends readonly unknown[] = number[]> extends DialComposite<T> {
  protected readonly scope = this.createScope(injectControlFinder(), true);
  protected readonly settings = computed((): DialSettings => ({ dtype: 'vector', ...this.schema() }));
  protected readonly columns = computed(() => {
    const { vectorCols, vectorRows } = this.schema();
    const { length } = this.members();
    return vectorCols ?? (vectorRows ? Math.ceil(length / vectorRows) : length > 4 ? 3 : length);
  });
  protected readonly rows = computed(
    () => this.schema().vectorRows ?? Math.ceil(this.members().length / this.columns()),
  );
  protected readonly tracks = tracks;
}

/** A row for each item of an array, with buttons to add and remove. */
@Component({
  selector: 'dial-array-input',
  imports: [DialField, DialIcon, DialRow],
  template: `
    <dial-row group [control]="this" [(open)]="open">
      @if (open()) {
        <div class="dial-items">
          @for (item of members(); track $index) {
            <dial-field [schema]="item" [scope]="scope" />
            <button
              type="button"
              class="dial-tool"
              title="Remove"
              [attr.aria-label]="'Remove ' + accessibleName() + ' ' + item.name"
              [disabled]="locked()"
              (click)="remove($index); $last && adder.focus()"
            >
              <svg [dialIcon]="icons.X" />
            </button>
          }
          <button
            #adder
            type="button"
            class="dial-button"
            [attr.aria-label]="'Add to ' + accessibleName()"
            [disabled]="locked()"
            (click)="add()"
          >
            <svg [dialIcon]="icons.Plus" />
            Add
          </button>
        </div>
      }
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialArrayInput<T = unknown> extends DialComposite<T[]> {
  protected readonly icons = { Plus, X };
  protected readonly scope = this.createScope(injectControlFinder(), true);
  protected readonly settings = computed((): DialSettings => ({ ...this.schema(), dtype: 'array' }));

  private readonly items = computed(() => (Array.isArray(this.current()) ? this.current()! : []));
  /** An item that tells the type of the others, and still does once the last has been removed. */
  private sample: unknown;

  protected add(): void {
    const item = itemOf(this.schema(), 0, (this.sample = this.items()[0] ?? this.sample));
    const hasShape = item.typeDefinition || typeof this.sample !== 'object';
    this.edit([...this.items(), (hasShape ? blankOf(item) : this.sample) as T]);
  }

  protected remove(index: number): void {
    this.sample = this.items()[0];
    this.edit(this.items().filter((_, other) => other !== index));
  }
}

/** A nested panel, for an interface or a tuple. */
@Component({
  selector: 'dial-interface-input',
  imports: [DialGroups, DialRow],
  template: `
    <dial-row group [control]="this" [(open)]="open">
      @if (open()) {
        <dial-groups [schemas]="members()" [groups]="settings().typeDefinition?.groups" [scope]="scope" />
      }
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialInterfaceInput<T extends object = Record<string, unknown>> extends DialComposite<T> {
  protected readonly scope = this.createScope(injectControlFinder(), false);
  protected readonly settings = computed((): DialSettings => {
    const { typeDefinition: given, ...schema } = this.schema();
    const enclosing = given?.recursive ? slots.get(this)?.scope().definitionOf(given.type) : undefined;
    const dtype = this.isList() || schema.dtype === 'tuple' ? 'tuple' : 'interface';
    return { ...schema, dtype, typeDefinition: enclosing ?? given };
  });

  private readonly isList = computed(() => Array.isArray(this.current()));
}

/** Finds the component for a schema: one that was provided, or else a built-in one. It warns once of each that has none. */
export function injectControlFinder(): Scope['controlFor'] {
  const extensions = injectExtensions();
  const warned = new Set<string>();
  const builtIn: Record<Kind, unknown> = {
    boolean: DialBooleanInput,
    number: DialNumberInput,
    string: DialStringInput,
    color: DialColorInput,
    select: DialSelectInput,
    vector: DialVectorInput,
    array: DialArrayInput,
    interface: DialInterfaceInput,
    button: DialButton,
    custom: DialCustom,
    monitor: DialMonitor,
  };
  return (schema) => {
    const kind = kindOf(schema);
    const type = extensions.control(schema.dtype!) ?? (kind && (builtIn[kind] as ControlType));
    if (!type && !warned.has(schema.name)) {
      warned.add(schema.name);
      const advice = ngDevMode ? ' For a control of your own, call provideDialControls().' : '';
      console.warn(
        `ngt3d: The dial control "${schema.name}" is skipped: its dtype "${schema.dtype}" is unknown.${advice}`,
      );
    }
    return type;
  };
}
