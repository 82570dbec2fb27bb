import { computed, type Signal, signal } from '@angular/core';
import type { Object3D } from 'three';
import { type Outlook, Rows, search } from './rows';

interface Sources {
  readonly root: Signal<Object3D | null | undefined>;
  readonly query: Signal<string>;
  readonly include: Signal<((object: Object3D) => boolean) | undefined>;
}

/** The rows of a tree, and which of its branches are open. */
export class TreeModel {
  private readonly version = signal(0);
  private readonly query = computed(() => this.sources.query().trim());
  /** The branches that the user has opened or closed. A search has its own, so that it leaves no trace. */
  private readonly toggled = new WeakMap<Object3D, boolean>();
  private readonly toggles = computed(() => (this.query() ? new WeakMap<Object3D, boolean>() : this.toggled));
  private readonly view = computed(() => {
    this.version();
    const outlook = this.look();
    return { outlook, rows: new Rows(outlook) };
  });

  readonly rows = computed(() => this.view().rows);
  /** What the search has found; undefined without one. */
  readonly matches = computed(() => this.view().outlook.matches);

  constructor(private readonly sources: Sources) {}

  /** Catches up with the scene. */
  refresh(): void {
    if (!this.rows().match(this.look())) this.version.update((count) => count + 1);
  }

  /** The children that the tree has for an object, whether or not a search hides some. */
  readonly childrenOf = (object: Object3D): readonly Object3D[] => {
    const include = this.sources.include();
    return include ? object.children.filter((child) => include(child)) : object.children;
  };

  /** Undefined for an object that has nothing to unfold. */
  isOpen(object: Object3D): boolean | undefined {
    const { outlook } = this.view();
    return object.children.some(outlook.shows) ? outlook.isOpen(object) : undefined;
  }

  setOpen(object: Object3D, open: boolean): void {
    this.toggles().set(object, open);
    this.version.update((count) => count + 1);
  }

  /** Opens the branches above an object, and gives its row; -1 if it has none. */
  reveal(object: Object3D): number {
    const { isOpen } = this.view().outlook;
    for (let above = object.parent; above; above = above.parent)
      if (!isOpen(above)) this.setOpen(above, true);
    if (!this.rows().objects.includes(object)) this.refresh();
    return this.rows().objects.indexOf(object);
  }

  private look(): Outlook & { shows: (object: Object3D) => boolean; matches?: Set<Object3D> } {
    const [root, query, toggles] = [this.sources.root(), this.query(), this.toggles()];
    const include = this.sources.include();
    const found = root && query ? search(root, query, this.childrenOf) : undefined;
    const shows = (object: Object3D): boolean => found?.shown.has(object) ?? include?.(object) ?? true;
    return {
      root: found?.shown.size === 0 ? null : root,
      matches: found?.matches,
      shows,
      childrenOf: found ? (object) => object.children.filter(shows) : this.childrenOf,
      isOpen: (object) => toggles.get(object) ?? (!!found || object === root),
    };
  }
}
