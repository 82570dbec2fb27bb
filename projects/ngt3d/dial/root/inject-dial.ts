import {
  assertInInjectionContext,
  computed,
  DestroyRef,
  inject,
  type Injector,
  isSignal,
  isWritableSignal,
  runInInjectionContext,
  signal,
  type Signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { injectExtensions } from '../extensions';
import { isEditable, withDtype } from '../schema/dtypes';
import { blankOf } from '../schema/members';
import type { DialEdit, DialFields, DialSettings } from '../schema/schema';
import { defaultOf } from '../schema/settings';
import { hexOf } from '../values/colors';
import { isPlain } from '../values/equal';
import { unwrap } from '../values/unwrap';
import { AutomaticRoot } from './automatic-root';
import { DialRegistry, type Knob } from './registry';

/** A control for `injectDial`: its first value, a signal, a button's function, or fields, which may be signals. */
export type DialKnob =
  | string
  | number
  | boolean
  | readonly unknown[]
  | (() => unknown)
  | ({ [Field in keyof DialFields]?: DialFields[Field] | Signal<DialFields[Field]> } & Record<
      string,
      unknown
    >);

/** The options of `injectDial`. */
export interface DialOptions {
  /** The heading above the controls. */
  group?: string;
  collapsed?: boolean;
  /** Hears of what the panel changes, and not of what code sets. */
  onEdit?(edit: DialEdit): void;
  /** For a call outside an injection context. The controls leave when it is destroyed. */
  injector?: Injector;
}

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly unknown[]
        ? WidenedList<T>
        : { -readonly [Key in keyof T]: Widened<T[Key]> };

/** As at run time: two to four numbers, or mixed types, are a tuple, and other lists can grow. */
type WidenedList<T extends readonly unknown[]> = T extends readonly [number, number, number?, number?]
  ? { -readonly [Index in keyof T]: number }
  : T extends readonly []
    ? unknown[]
    : T extends readonly string[] | readonly number[] | readonly boolean[] | readonly object[]
      ? Widened<T[number]>[]
      : { -readonly [Index in keyof T]: Widened<T[Index]> };

type ValueOf<Knob> = Knob extends { dtype: 'color' }
  ? string
  : Knob extends { dtype: 'array'; value: readonly (infer Item)[] }
    ? Widened<Item>[]
    : Knob extends { dtype: 'int' | `number${string}`; value: number }
      ? number
      : Knob extends { options: readonly (infer Option)[] }
        ? Option extends { value: infer Value }
          ? Value
          : Option
        : Knob extends { value: infer Value }
          ? Widened<Value>
          : Widened<Knob>;

type Valueless = (() => unknown) | { onClick: unknown } | { read: unknown };

/** What `injectDial` returns: a signal for each control that has a value. */
export type DialSignals<Knobs> = {
  [
    Name in keyof Knobs as Knobs[Name] extends Signal<unknown>
      ? Name
      : Knobs[Name] extends Valueless
        ? never
        : Name
  ]: Knobs[Name] extends Signal<unknown>
    ? Knobs[Name]
    : Knobs[Name] extends { value: infer Given extends Signal<unknown> }
      ? Given
      : WritableSignal<ValueOf<Knobs[Name]>>;
};

/** Shows controls in the floating `<dial-root>` for as long as the caller lives, and gives their values as signals. */
export function injectDial<const Knobs extends Record<string, DialKnob>>(
  controls: Knobs,
  { injector, ...options }: DialOptions = {},
): DialSignals<Knobs> {
  if (injector) return runInInjectionContext(injector, () => injectDial(controls, options));
  if (ngDevMode) assertInInjectionContext(injectDial);
  return untracked(() => {
    const knobs = new Map(Object.entries(controls).map(([name, given]) => [name, toKnob(given)]));
    inject(AutomaticRoot);
    inject(DestroyRef).onDestroy(
      inject(DialRegistry).add({ ...options, knobs, extension: injectExtensions() }),
    );
    const signals = [...knobs].flatMap(([name, { value }]) => (value ? [[name, value]] : []));
    return Object.fromEntries(signals);
  });
}

function toKnob(given: DialKnob): Knob {
  const { value: source, ...fields } = fieldsOf(given);
  const read = (): DialSettings =>
    Object.fromEntries(
      Object.entries(fields).map(([name, field]) => [name, name === 'read' ? field : unwrap(field)]),
    );
  if (isSignal(source) && !isWritableSignal(source)) {
    return { value: source, settings: computed(() => ({ ...read(), dtype: 'monitor' })) };
  }
  if (!isEditable(fields)) return { settings: computed(read) };

  // The caller's own signal may depend on an input, and so have its first value only later.
  let start: unknown;
  const inferred = computed(() => {
    start ??= unwrap(source) ?? defaultOf(fields);
    const isChoice = fields.options && !Array.isArray(start);
    const dtype = fields.dtype ?? (isChoice ? 'select' : withDtype(fields, start).dtype);
    const first = dtype === 'color' && typeof start === 'number' ? hexOf(start) : start;
    return { dtype, value: first ?? untracked(() => blankOf({ ...read(), dtype })) };
  });
  return {
    value: isSignal(source) ? source : signal(inferred().value),
    settings: computed(() => ({ ...read(), ...inferred() })),
  };
}

function fieldsOf(given: DialKnob): DialSettings {
  if (typeof given === 'function' && !isSignal(given)) return { onClick: given };
  const isFields = isPlain(given) && ['value', 'options', 'onClick', 'read'].some((field) => field in given);
  return isFields ? (given as DialSettings) : { value: given };
}
