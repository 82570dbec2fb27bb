import type { InstancedMesh, Sphere } from 'three';
import { findSlot } from '../model/claims';
import { findInstance } from '../model/records';
import type { Fields } from '../model/types';

/** For each instanced mesh, the sphere that three last worked out. */
const computed = /* @__PURE__ */ new WeakMap<object, Sphere | undefined>();

/** Has three work out the bounds again, unless a template binds them. */
export function dropBounds(object: Fields): void {
  for (const bounds of ['boundingBox', 'boundingSphere']) {
    if (object[bounds] && !findSlot(findInstance(object)?.slots ?? null, bounds)) object[bounds] = null;
  }
}

/** An app that moves instances by itself gives the mesh a sphere that holds them all, and that has to stay. */
export function dropComputedBounds(mesh: Fields): void {
  const sphere = mesh['boundingSphere'] as Sphere | null;
  if (!sphere || computed.get(mesh)?.equals(sphere)) dropBounds(mesh);
}

export function watchBounds(mesh: InstancedMesh): void {
  if (computed.has(mesh)) return;
  computed.set(mesh, undefined);
  const compute = mesh.computeBoundingSphere.bind(mesh);
  const value = (): void => {
    compute();
    computed.set(mesh, mesh.boundingSphere?.clone());
  };
  Object.defineProperty(mesh, 'computeBoundingSphere', { value, configurable: true, writable: true });
}
