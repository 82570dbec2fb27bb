import type { SceneNode } from '../types';
import { type Move, type NodeRecord, PARENT_PATH } from './format';
import type { Property } from './property';

/** All that is known of one key. A key may have entries or children, and no record. */
export class Slot {
  record: NodeRecord | undefined = undefined;
  properties: Map<string, Property> | undefined = undefined;
  /** The parent that it reads as having, once cycles are broken. */
  parent: Slot | undefined = undefined;
  order = '';
  children: Slot[] | undefined = undefined;
  /** Whether the root reaches it. */
  shown = false;
  /** What readers were last given. */
  node: SceneNode | undefined = undefined;
  /** Whether `node` may be out of date, and whether its children may. */
  stale = false;
  staleChildren = false;

  constructor(readonly key: string) {}

  /** The move that is in force. */
  get move(): Move | undefined {
    return this.properties?.get(PARENT_PATH)?.entries.at(-1)?.value as Move | undefined;
  }

  /** The parent that the document names. */
  get statedParent(): string | undefined {
    return this.record && (this.move?.[0] ?? this.record[1]);
  }

  get statedOrder(): string {
    return this.move?.[1] ?? this.record?.[2] ?? '';
  }

  /** Itself and all below it, parents first. */
  subtree(): Slot[] {
    const slots: Slot[] = [this];
    for (const slot of slots) for (const child of slot.children ?? []) slots.push(child);
    return slots;
  }
}

export function compareSiblings(a: Slot, b: Slot): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}
