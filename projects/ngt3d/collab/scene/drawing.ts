import { type SceneNode, ɵROOT_KEY } from 'ngt3d/collab/store';
import { DrawnNode, type Workshop } from './drawn-node';

/** three walks a scene by recursion, so a peer's endless chain of groups would overflow the stack. */
const MAX_DEPTH = 128;

/** Keeps objects in step with a graph. It visits only the nodes that it is told have changed. */
export class Drawing {
  readonly keys = new WeakMap<object, string>();
  private readonly drawn = new Map<string, DrawnNode>();
  private readonly root: DrawnNode;
  /** What has left its parent in this pass. It is destroyed unless another parent takes it. */
  private loose: DrawnNode[] = [];

  constructor(
    private readonly workshop: Workshop,
    private readonly nodeAt: (key: string) => SceneNode | undefined,
    private readonly onObject: () => void,
    host: object,
  ) {
    this.root = new DrawnNode(workshop, nodeAt(ɵROOT_KEY) as SceneNode, host);
    this.drawn.set(this.root.node.key, this.root);
    this.arrange(this.root);
  }

  objectOf(key: string): object | undefined {
    return this.drawn.get(key)?.object;
  }

  update(keys: Iterable<string>): void {
    const parents = new Set<DrawnNode>();
    for (const key of keys) {
      const [drawn, node] = [this.drawn.get(key), this.nodeAt(key)];
      if (!drawn) continue;
      if (node && drawn.suits(node)) {
        drawn.update(node);
        if (node.children !== drawn.childKeys) parents.add(drawn);
      } else {
        // If the node is still there, its parent makes a new object for it, which takes over the children.
        if (drawn.parent) parents.add(drawn.parent);
        this.drawn.delete(key);
        this.keepOnly(drawn, []);
      }
    }
    // All leave before any arrives, or two nodes that have changed places would be each other's parent.
    for (const parent of parents) this.keepOnly(parent, parent.node.children);
    for (const parent of parents) if (this.drawn.get(parent.node.key) === parent) this.arrange(parent);
    this.sweep();
  }

  destroy(): void {
    this.keepOnly(this.root, []);
    this.sweep();
  }

  private keepOnly(parent: DrawnNode, keys: readonly string[]): void {
    const wanted = new Set(keys);
    parent.children = parent.children.filter((child) => {
      const { key } = child.node;
      if (child.parent !== parent) return false;
      if (wanted.has(key) && this.drawn.get(key) === child) return true;
      child.detach();
      this.loose.push(child);
      return false;
    });
  }

  private arrange(parent: DrawnNode): void {
    const { node } = parent;
    parent.childKeys = node.children;
    if (node.children.length === 0) return;
    if (!parent.canHaveChildren || parent.depth >= MAX_DEPTH) {
      const reason = parent.canHaveChildren
        ? `they are more than ${MAX_DEPTH} levels deep`
        : 'it is no Object3D';
      if (parent.object) this.workshop.report(node, `its children are not drawn, since ${reason}`);
      return this.keepOnly(parent, []);
    }
    const present = parent.children.filter((child) => child.object && child.parent === parent);
    const placed = new Set<DrawnNode>();
    let cursor = 0;
    parent.children = node.children.map((key) => {
      const child = this.drawn.get(key) ?? this.create(key);
      while (placed.has(present[cursor])) cursor++;
      if (present[cursor] === child) cursor++;
      else this.place(child, parent, present[cursor], placed);
      if (child.depth !== parent.depth + 1) {
        child.depth = parent.depth + 1;
        this.arrange(child);
      }
      return child;
    });
  }

  private place(
    child: DrawnNode,
    parent: DrawnNode,
    before: DrawnNode | undefined,
    placed: Set<DrawnNode>,
  ): void {
    child.parent = parent;
    placed.add(child);
    if (!child.object) return;
    const { renderer } = this.workshop;
    if (before) renderer.insertBefore(parent.object, child.object, before.object);
    else renderer.appendChild(parent.object, child.object);
  }

  private create(key: string): DrawnNode {
    const drawn = new DrawnNode(this.workshop, this.nodeAt(key) as SceneNode);
    this.drawn.set(key, drawn);
    if (drawn.object) this.keys.set(drawn.object, key);
    this.onObject();
    return drawn;
  }

  private sweep(): void {
    const dead = new Set(this.loose.filter((drawn) => !drawn.parent));
    this.loose = [];
    for (const drawn of dead) {
      for (const child of drawn.children) if (child.parent === drawn) dead.add(child);
      const { key } = drawn.node;
      if (this.drawn.get(key) === drawn) this.drawn.delete(key);
      drawn.destroy();
      this.onObject();
    }
  }
}
