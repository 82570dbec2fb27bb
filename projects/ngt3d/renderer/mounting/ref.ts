import { settingOf } from '../model/claims';
import type { ElementNode } from '../model/nodes';
import { type Fields, isObject } from '../model/types';

/** Points the element's `[ref]` at its object, or at nothing once the element is dead. */
export function updateRef(node: ElementNode): void {
  const ref = settingOf(node, 'ref');
  if (!isObject(ref)) return;
  if (node.dead) clearRef(node, ref);
  else ref['nativeElement'] = node.handle;
}

export function clearRef(node: ElementNode, ref: Fields): void {
  // Another element may have taken the ref already.
  if (ref['nativeElement'] === node.handle) ref['nativeElement'] = null;
}
