import { ROOT_KEY } from '../operations/validator';
import { findFallbacks } from './cycles';
import { compareSiblings, Slot } from './slot';

/** From this many changes at once, sorting each list of children once beats searching it for each. */
const BULK = 64;

/** Who is whose child, in what order, and who is shown. It does work only for what changed. */
export class Tree {
  readonly root = new Slot(ROOT_KEY);
  readonly slots = new Map([[ROOT_KEY, this.root]]);
  /** The nodes that give way in a cycle, with the parents that they read as having. */
  fallbacks = new Map<Slot, Slot>();
  private unsettled: Slot[] = [];

  constructor(private readonly touch: (slot: Slot) => void) {
    this.root.shown = true;
  }

  slot(key: string): Slot {
    let slot = this.slots.get(key);
    if (!slot) this.slots.set(key, (slot = new Slot(key)));
    return slot;
  }

  shown(key: string): Slot | undefined {
    const slot = this.slots.get(key);
    return slot?.shown ? slot : undefined;
  }

  /** Notes that the record or the move of a slot has changed. */
  unsettle(slot: Slot): void {
    this.unsettled.push(slot);
  }

  settle(): void {
    const changed = this.unsettled;
    if (changed.length === 0) return;
    this.unsettled = [];
    for (const slot of this.fallbacks.keys()) changed.push(slot);
    const untidy = changed.length > BULK ? new Set<Slot>() : undefined;
    for (const slot of changed) this.link(slot, this.statedParentOf(slot), untidy);
    // A cycle consists of nodes that have children, and a new one has a changed member.
    const suspects = changed.filter((slot) => slot.children?.length);
    if (suspects.length > 0 || this.fallbacks.size > 0) {
      // A node's pose depends on whether its move gives way.
      for (const slot of this.fallbacks.keys()) this.touch(slot);
      this.fallbacks = findFallbacks(suspects, this.root, (key) => (key ? this.slots.get(key) : undefined));
      for (const [slot, parent] of this.fallbacks) {
        this.link(slot, parent, untidy);
        this.touch(slot);
        changed.push(slot);
      }
    }
    for (const parent of untidy ?? []) {
      const children = (parent.children ?? [])
        .filter((child) => child.parent === parent)
        .sort(compareSiblings);
      parent.children = children.filter((child, index) => child !== children[index - 1]);
    }
    // Each change is passed down, so the order does not matter: a child that is early is put right later.
    for (const slot of changed) this.show(slot, !!slot.parent?.shown);
  }

  /** Forgets a key of which nothing is left. */
  release(slot: Slot): void {
    if (slot.shown || slot.record || slot.properties?.size || slot.children?.length || slot.stale) return;
    this.slots.delete(slot.key);
  }

  private statedParentOf(slot: Slot): Slot | undefined {
    const key = slot.statedParent;
    return key === undefined ? undefined : this.slot(key);
  }

  private link(slot: Slot, parent: Slot | undefined, untidy: Set<Slot> | undefined): void {
    const [former, order] = [slot.parent, slot.statedOrder];
    if (former === parent && slot.order === order) return;
    if (former?.children) {
      if (untidy) untidy.add(former);
      else former.children.splice(indexFor(slot, former.children), 1);
      this.touchChildren(former);
    }
    slot.parent = parent;
    slot.order = order;
    if (!parent) return;
    const siblings = (parent.children ??= []);
    const last = siblings.at(-1);
    if (untidy || !last || compareSiblings(last, slot) < 0) siblings.push(slot);
    else siblings.splice(indexFor(slot, siblings), 0, slot);
    untidy?.add(parent);
    this.touchChildren(parent);
  }

  private touchChildren(parent: Slot): void {
    parent.staleChildren = true;
    this.touch(parent);
  }

  private show(top: Slot, shown: boolean): void {
    if (top.shown === shown) return;
    const slots = [top];
    for (const slot of slots) {
      slot.shown = shown;
      this.touch(slot);
      if (slot.children) for (const child of slot.children) if (child.shown !== shown) slots.push(child);
    }
  }
}

function indexFor(slot: Slot, siblings: readonly Slot[]): number {
  let [low, high] = [0, siblings.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareSiblings(siblings[middle], slot) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
