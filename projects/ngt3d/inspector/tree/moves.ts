import { isWithin } from 'ngt3d/kit';
import type { Object3D } from 'three';

/** Where the user wants an object. `index` counts the children that the tree shows, without the object itself. */
export interface NgtTreeMove {
  readonly object: Object3D;
  readonly parent: Object3D;
  readonly index: number;
}

export type Side = 'before' | 'inside' | 'after';

/** Turns drops and keys into moves. A move that the tree cannot have, as into the object itself, is null. */
export class Moves {
  constructor(
    private readonly root: () => Object3D | null | undefined,
    private readonly childrenOf: (object: Object3D) => readonly Object3D[],
  ) {}

  to(object: Object3D, side: Side, target: Object3D | null | undefined): NgtTreeMove | null {
    if (!target || isWithin(target, object)) return null;
    const parent = side === 'inside' ? target : target.parent;
    const root = this.root();
    if (!parent || !root || !isWithin(parent, root)) return null;
    const others = this.childrenOf(parent).filter((child) => child !== object);
    const index = side === 'inside' ? others.length : others.indexOf(target) + (side === 'after' ? 1 : 0);
    return { object, parent, index };
  }

  /** Up and down among its siblings, right into the one above, left out of its parent. */
  byArrow(object: Object3D, key: string): NgtTreeMove | null {
    const siblings = object.parent ? this.childrenOf(object.parent) : [];
    const place = siblings.indexOf(object);
    if (key === 'ArrowUp') return this.to(object, 'before', siblings[place - 1]);
    if (key === 'ArrowDown') return this.to(object, 'after', siblings[place + 1]);
    if (key === 'ArrowRight') return this.to(object, 'inside', siblings[place - 1]);
    return key === 'ArrowLeft' ? this.to(object, 'after', object.parent) : null;
  }
}

/** The outer quarters of a row stand for the gaps beside it. */
export function sideOf({ clientY, currentTarget }: DragEvent): Side {
  const { top, height } = (currentTarget as Element).getBoundingClientRect();
  const down = (clientY - top) / height;
  return down < 0.25 ? 'before' : down > 0.75 ? 'after' : 'inside';
}
