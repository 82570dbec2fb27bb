// Where add-ons may step in. Each is null unless one does, so other scenes pay for neither the time nor the code.
import type { Claim, Slot } from './claims';
import type { TreeNode } from './nodes';
import type { Fields } from './types';

/** Called before a slot, or a sole claim, changes its property of `holder`. */
export let beforeWrite: ((holder: Fields, source: Slot | Claim) => void) | null = null;
/** Called before a node is taken from its parent. */
export let beforeTakingOut: ((node: TreeNode) => void) | null = null;
/** Says whether a node that is to die lives on for now. */
export let spares: ((node: TreeNode) => boolean) | null = null;

export function hookWrites(hook: typeof beforeWrite): void {
  beforeWrite = hook;
}

export function hookRemovals(onTakingOut: typeof beforeTakingOut, onKill: typeof spares): void {
  beforeTakingOut = onTakingOut;
  spares = onKill;
}
