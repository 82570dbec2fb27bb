import { Claim, type Slot } from '../model/claims';
import { hookWrites } from '../model/hooks';
import { findInstance } from '../model/records';
import type { Fields } from '../model/types';
import { noteTemplateChange } from '../model/watching';
import { flagForUpdate, refresh } from './refresh';

/** A property that is about to be set or given back. */
export interface Write {
  /** The object that the path begins at. */
  readonly object: object;
  /** Such as `material.color`. */
  readonly path: string;
  /** The object that has the property, and its name there: the material, and `color`. */
  readonly holder: object;
  readonly key: string;
  /** False for `applyProps`, which sets a value once. */
  readonly isBound: boolean;
  /** Whether the present value was put in place of the object's own, and so is someone else's. */
  readonly isAssigned: boolean;
  /** After changing the property by hand: has three derive again what depends on it, and tells `watchTemplates`. */
  refresh(): void;
}

class SlotWrite implements Write {
  readonly object: Fields;
  readonly key: string;
  readonly path: string;
  readonly isBound: boolean;
  readonly isAssigned: boolean;
  private readonly slot: Slot | null;

  constructor(
    readonly holder: Fields,
    source: Slot | Claim,
  ) {
    const isSole = source instanceof Claim;
    const instance = isSole ? source.node.instance : source.instance;
    this.slot = isSole ? null : source;
    this.object = instance.object;
    this.path = this.key = isSole ? source.name : source.key;
    for (let above = this.slot?.parent; above; above = above.parent) this.path = `${above.key}.${this.path}`;
    this.isBound = findInstance(this.object) === instance;
    this.isAssigned = !isSole && source.replaced;
  }

  refresh(): void {
    if (this.slot) refresh(this.slot, this.holder);
    else if (this.key !== 'color') flagForUpdate(this.holder);
    noteTemplateChange(this.object, this.path);
  }
}

let watchers: readonly ((write: Write) => void)[] = [];

function tell(holder: Fields, source: Slot | Claim): void {
  const write = new SlotWrite(holder, source);
  for (const watcher of watchers) watcher(write);
}

/** Calls `watcher` just before any property is written; the result stops it. */
export function watchWrites(watcher: (write: Write) => void): () => void {
  watchers = [...watchers, watcher];
  hookWrites(tell);
  return () => {
    watchers = watchers.filter((other) => other !== watcher);
    if (watchers.length === 0) hookWrites(null);
  };
}
