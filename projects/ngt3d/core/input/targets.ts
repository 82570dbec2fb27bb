import type { Object3D } from 'three';
import type { Store } from '../types/state';

interface Entry {
  readonly event: string;
  readonly handler: (event: unknown) => void;
}

/** An object with pointer handlers, and the store whose ray it is tested against. */
export interface Target {
  readonly store: Store;
  entries: readonly Entry[];
}

export const HOVER_EVENTS: readonly string[] = ['pointerover', 'pointerenter', 'pointerout', 'pointerleave'];

/** Objects that a ray is tested against. */
export class Candidates extends Map<Object3D, Target> {
  private lists: Map<Store, Object3D[]> | null = null;

  /** The lists stay the same arrays until an object comes or goes. */
  byStore(): ReadonlyMap<Store, readonly Object3D[]> {
    if (this.lists) return this.lists;
    const lists = (this.lists = new Map<Store, Object3D[]>());
    this.forEach(({ store }, object) => lists.get(store)?.push(object) ?? lists.set(store, [object]));
    return lists;
  }

  put(object: Object3D, target: Target | null): void {
    if (target) this.set(object, target);
    else this.delete(object);
    this.lists = null;
  }
}

/** The objects of one canvas that have pointer handlers. */
export class Targets {
  readonly all = new Candidates();
  /** Those that need a ray on every pointer move. */
  readonly tracking = new Candidates();

  constructor(private readonly onGone: (object: Object3D) => void) {}

  add(object: Object3D, store: Store, entry: Entry): () => void {
    const known = this.all.get(object);
    const target = known?.store === store ? known : { store, entries: known?.entries ?? [] };
    this.set(object, target, [...target.entries, entry]);
    return () => {
      const current = this.all.get(object);
      if (!current) return;
      this.set(
        object,
        current,
        current.entries.filter((other) => other !== entry),
      );
    };
  }

  remove(object: Object3D): void {
    const target = this.all.get(object);
    if (target) this.set(object, target, []);
  }

  handles(object: Object3D, events: readonly string[]): boolean {
    return this.all.get(object)?.entries.some(({ event }) => events.includes(event)) ?? false;
  }

  handlersOf(object: Object3D, name: string): Entry['handler'][] {
    return (this.all.get(object)?.entries ?? [])
      .filter(({ event }) => event === name)
      .map(({ handler }) => handler);
  }

  private set(object: Object3D, target: Target, entries: readonly Entry[]): void {
    target.entries = entries;
    const tracks = entries.some(({ event }) => event === 'pointermove' || HOVER_EVENTS.includes(event));
    this.tracking.put(object, tracks ? target : null);
    this.all.put(object, entries.length > 0 ? target : null);
    if (entries.length === 0) this.onGone(object);
  }
}
