// How the parts that move one camera know of each other.
import type { NgtState } from 'ngt3d';
import type { Camera, EventDispatcher, Vector3 } from 'three';

/** Controls that keep a camera aimed at a point. */
export type Orbit = EventDispatcher<{ start: object }> & { target: Vector3 };

/** The controls of each `<ngts-orbit-controls>`, whether or not they are the default. */
export const orbits = /* @__PURE__ */ new WeakMap<Camera, Orbit>();

/** The controls that aim the store's camera, if there are any. */
export function orbitOf({ camera, controls }: Pick<NgtState, 'camera' | 'controls'>): Orbit | undefined {
  return orbits.get(camera) ?? (controls && 'target' in controls ? (controls as Orbit) : undefined);
}
