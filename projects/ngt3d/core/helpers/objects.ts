import { ɵapplyProperties, ɵflagForUpdate } from 'ngt3d/renderer';
import type { NgtAttachFunction } from '../types/elements';
import type { SignalState } from '../types/signal-state';
import type { NgtState } from '../types/state';
import type { Loose, NgtAnyRecord } from '../types/values';

/** Sets properties once, by the rules of a binding, and asks for a frame. Undefined values are skipped. */
export function applyProps<T extends object>(object: T, properties: NgtAnyRecord): T {
  ɵapplyProperties(object, properties);
  return object;
}

/** Sets `needsUpdate` and `uniformsNeedUpdate`, on an object that has them. */
export function checkNeedsUpdate(value: unknown): void {
  if (!(value as { isCamera?: boolean } | null | undefined)?.isCamera) ɵflagForUpdate(value);
}

/** Does what `checkNeedsUpdate` does, and recomputes the matrices of a camera. */
export function checkUpdate(value: unknown): void {
  ɵflagForUpdate(value);
}

/** Makes a function for `[attach]` from one that takes its arguments by name. */
export function createAttachFunction<Child = Loose, Parent = Loose>(
  join: (parameters: { parent: Parent; child: Child; store: SignalState<NgtState> }) => void | (() => void),
): NgtAttachFunction<Child, Parent> {
  return (parent, child, store) => join({ parent, child, store });
}
