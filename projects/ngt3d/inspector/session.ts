import type { WritableSignal } from '@angular/core';
import type { Object3D } from 'three';
import type { Changes } from './properties/changes';

/** What an inspector keeps while its panel comes and goes. */
export abstract class Session {
  abstract readonly selected: WritableSignal<Object3D | null>;
  abstract readonly changes: Changes;
  /** Undefined for an inspector that stands in the page, which has its own way to hide it. */
  abstract readonly close: (() => void) | undefined;
}
