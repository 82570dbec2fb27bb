import { ɵclaimPath, ɵinstanceFor, ɵparsePath } from 'ngt3d/renderer';
import { MathUtils, type Object3D } from 'three';
import { getInstanceState, type NgtInstanceNode } from '../base/instance-state';
import { partKey } from '../input/hits';
import { Stage } from '../stage/stage';
import type { NgtAttachFunction } from '../types/elements';
import type { NgtIntersection } from '../types/events';
import type { SignalState } from '../types/signal-state';
import type { NgtState } from '../types/state';
import type { Loose, NgtAnyRecord } from '../types/values';

/** What undoes each `attach` of a value, by the parent and the path. */
const attachments = /* @__PURE__ */ new WeakMap<object, Map<string, () => void>>();

/** @deprecated Makes an object known to the renderer, which an element or a primitive does by itself. */
export function prepare<T extends object>(object: T, type?: string, state?: object): NgtInstanceNode<T>;
export function prepare<T extends object>(object: T): NgtInstanceNode<T> {
  ɵinstanceFor(object);
  return object;
}

/** @deprecated Puts `value` at a path of `parent`. Use `attach` on an element, or `applyProps`. */
export function attach(parent: object, value: unknown, path: readonly string[] = [], byRules = false): void {
  const name = path.join('.');
  const undos = attachments.get(parent) ?? new Map<string, () => void>();
  attachments.set(parent, undos);
  undos.get(name)?.();
  undos.set(name, ɵclaimPath(parent, name, value, byRules));
}

/** @deprecated Undoes `attach`. An element does so by itself, and calls the cleanup of an attach function. */
export function detach(parent: object, child: unknown, path: readonly string[] | NgtAttachFunction): void {
  if (typeof path === 'function') return;
  const name = path.join('.');
  attachments.get(parent)?.get(name)?.();
  attachments.get(parent)?.delete(name);
}

/** @deprecated Disposes an object and its members, except scenes. Elements are disposed by themselves. */
export function dispose(object: object): void {
  for (const value of new Set([object, ...Object.values(object)])) {
    // An object's parent is none of its members.
    if (!value?.isScene && (value === object || !value?.isObject3D)) value?.dispose?.();
  }
}

/** @deprecated Asks for a frame from the canvas that an object is in. Use the store's `invalidate`. */
export function invalidateInstance(object: object): void {
  getInstanceState(object)?.store?.snapshot.invalidate();
}

/** @deprecated Takes all pointer handlers from an object. Those of an element go with it. */
export function removeInteractivity(store: SignalState<NgtState>, object: Object3D): void {
  Stage.of(store).dispatcher.targets.remove(object);
}

/** @deprecated Follows a dotted path to the object that has its last key. `applyProps` takes such paths. */
export function resolveInstanceKey(
  object: object,
  path: string,
): { root: Loose; targetKey: string; targetProp: Loose } {
  const keys = ɵparsePath({ tag: 'resolveInstanceKey', creator: { name: '' } }, path);
  const targetKey = keys.pop() as string;
  const root = keys.reduce((holder: NgtAnyRecord | undefined, key) => holder?.[key], object);
  return { root, targetKey, targetProp: root?.[targetKey] };
}

/** @deprecated A key for what a hit is on, or without one a UUID. */
export function makeId(hit?: NgtIntersection): string {
  return hit ? partKey(hit.eventObject ?? hit.object, hit) : MathUtils.generateUUID();
}
