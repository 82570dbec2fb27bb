import { untracked } from '@angular/core';
import { type ɵInputRouter, ɵrays } from 'ngt3d';
import type { Ray } from 'three';
import type { NgtRaySource } from './types';

/** Browsers count up from -1, so these meet no real pointer's. */
let lastId = -1;

/** Makes a pointer whose events are rays. `fields` become fields of those events. */
export function createRaySource(router: ɵInputRouter, fields: object): NgtRaySource {
  const pointerId = --lastId;
  let buttons = 0;
  let latest: Ray | undefined;
  const send = (type: string, ray?: Ray): void => {
    latest = ray?.clone() ?? latest;
    if (!latest || !untracked(router.surface)) return;
    // Not every test environment has `PointerEvent`.
    const event = new (globalThis.PointerEvent ?? MouseEvent)(type, { buttons, cancelable: true });
    for (const [name, value] of Object.entries({ pointerType: 'ray', ...fields, pointerId })) {
      Object.defineProperty(event, name, { value, enumerable: true });
    }
    ɵrays.set(event, latest);
    untracked(() => router.send(event));
  };
  return {
    pointerId,
    move: (ray) => send('pointermove', ray),
    press: (ray) => {
      if (buttons) return;
      send('pointermove', ray);
      buttons = 1;
      send('pointerdown');
    },
    release: (ray) => {
      if (!buttons) return;
      buttons = 0;
      send('pointerup', ray);
      send('click');
    },
    leave: () => {
      const type = buttons ? 'pointercancel' : 'pointerleave';
      buttons = 0;
      send(type);
    },
  };
}
