// Jest does not check types, so `npm run typecheck` is what tests these. Nothing imports this file.
import { computed, signal, type Signal, type WritableSignal } from '@angular/core';
import { injectDial } from './inject-dial';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const dial = injectDial({
  speed: { value: 1, min: 0, max: 5 },
  tint: '#f80',
  on: true,
  mode: { options: ['a', 'b'] },
  level: { options: [{ label: 'Low', value: 1 }, 2] },
  at: [1, 2, 3],
  names: ['x'],
  lamp: { watts: 40 },
  own: { value: signal<string | null>(null), label: 'Own' },
  twice: computed(() => 2),
  fire: () => undefined,
  rate: { read: () => 60 },
});

interface Expected {
  speed: WritableSignal<number>;
  tint: WritableSignal<string>;
  on: WritableSignal<boolean>;
  mode: WritableSignal<'a' | 'b'>;
  level: WritableSignal<1 | 2>;
  at: WritableSignal<[number, number, number]>;
  names: WritableSignal<string[]>;
  lamp: WritableSignal<{ watts: number }>;
  own: WritableSignal<string | null>;
  twice: Signal<number>;
}

export const verdicts: { [Name in keyof Expected]: true } = {} as {
  [Name in keyof typeof dial]: Same<(typeof dial)[Name], Expected[Name]>;
};

// @ts-expect-error A button has no value.
dial.fire();
// @ts-expect-error A bound is a number.
injectDial({ speed: { value: 1, min: 'low' } });
