// Compiled with the app. If a type that the add-ons import from angular-three were lost, their options would take anything.
import type { NgtsRoundedBox } from 'angular-three-soba/abstractions';
import type { NgtsOrbitControlsOptions } from 'angular-three-soba/controls';
import type { NgtsCenter } from 'angular-three-soba/staging';

type BoxOptions = Partial<ReturnType<NgtsRoundedBox['options']>>;

export const box: BoxOptions[] = [
  { position: [1, 2, 3], scale: 2, castShadow: true },
  // @ts-expect-error A position is no text.
  { position: 'left' },
  // @ts-expect-error A mesh has no such property.
  { castsShadow: true },
];

export const center: Partial<ReturnType<NgtsCenter['options']>>[] = [
  { rotation: [0, 1, 0] },
  // @ts-expect-error A rotation has three angles.
  { rotation: [0, 1] },
];

export const orbit: Partial<NgtsOrbitControlsOptions>[] = [
  { target: [0, 1, 0], maxDistance: 9 },
  // @ts-expect-error A distance is a number.
  { maxDistance: 'far' },
];
