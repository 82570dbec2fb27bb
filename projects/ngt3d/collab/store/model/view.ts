import { type Fields, freezeJson, isSameJson, own } from '../json';
import { ROOT_TAG } from '../operations/preview';
import { ROOT_KEY } from '../operations/validator';
import type { SceneGraph, SceneNode } from '../types';
import { PARENT_PATH } from './format';
import type { Model } from './model';
import type { Slot } from './slot';

/** What the nodes were when a graph was handed out, for those that have changed since. */
interface Version {
  readonly before: Map<string, SceneNode | undefined>;
  next?: Version;
}

const NO_CHILDREN: readonly string[] = /* @__PURE__ */ Object.freeze([]);

const models = /* @__PURE__ */ new WeakMap<SceneGraph, Model>();

/** The model behind a store's graph. */
export function modelOf(graph: SceneGraph): Model | undefined {
  return models.get(graph);
}

/** Immutable nodes and graphs of a model, made only when they are read. */
export class View {
  private latest: { readonly graph: SceneGraph; readonly version: Version } | undefined;

  constructor(private readonly model: Model) {}

  node(key: string): SceneNode | undefined {
    const slot = this.model.tree.slots.get(key);
    if (slot?.stale) this.refresh(slot);
    // Without a reader of whole graphs, nothing else would shorten the list.
    if (this.model.stale.length > 2 * this.model.tree.slots.size) this.refreshAll();
    return slot?.node;
  }

  graph(): SceneGraph {
    this.refreshAll();
    if (this.latest?.version.before.size === 0) return this.latest.graph;
    const version: Version = { before: new Map() };
    if (this.latest) this.latest.version.next = version;
    this.latest = { graph: this.lazyGraph(version), version };
    models.set(this.latest.graph, this.model);
    return this.latest.graph;
  }

  private lazyGraph(version: Version | undefined): SceneGraph {
    let nodes: SceneGraph['nodes'] | undefined;
    const read = (): SceneGraph['nodes'] => {
      nodes ??= this.nodesAt(version);
      version = undefined;
      return nodes;
    };
    return Object.freeze({
      get nodes() {
        return read();
      },
      rootKey: ROOT_KEY,
    });
  }

  /** In the order of the tree, so that equal graphs give equal JSON. */
  private nodesAt(version: Version | undefined): SceneGraph['nodes'] {
    const before = new Map<string, SceneNode | undefined>();
    for (; version; version = version.next) {
      for (const [key, node] of version.before) if (!before.has(key)) before.set(key, node);
    }
    const nodes = Object.create(null) as Record<string, SceneNode>;
    const keys = [ROOT_KEY];
    for (const key of keys) {
      const node = (before.get(key) ?? this.model.tree.slots.get(key)?.node) as SceneNode;
      nodes[key] = node;
      for (const child of node.children) keys.push(child);
    }
    return Object.freeze(nodes);
  }

  private refreshAll(): void {
    const { stale } = this.model;
    if (stale.length === 0) return;
    this.model.stale = [];
    for (const slot of stale) if (slot.stale) this.refresh(slot);
  }

  private refresh(slot: Slot): void {
    const former = slot.node;
    slot.node = slot.shown ? this.build(slot, former) : undefined;
    slot.stale = slot.staleChildren = false;
    const before = this.latest?.version.before;
    if (before && slot.node !== former && !before.has(slot.key)) before.set(slot.key, former);
    if (!slot.shown) this.model.tree.release(slot);
  }

  /** Keeps every part of the former node that is unchanged, and the node itself if all are. */
  private build(slot: Slot, former: SceneNode | undefined): SceneNode {
    const node: Fields = {
      key: slot.key,
      tag: slot.record?.[0] ?? ROOT_TAG,
      children: childrenOf(slot, former),
    };
    const initial = slot.record?.[3];
    for (const path in initial) this.fill(node, slot, path, former);
    if (slot.properties) {
      const added: string[] = [];
      for (const path of slot.properties.keys()) {
        if (path !== PARENT_PATH && own(initial, path) === undefined) added.push(path);
      }
      for (const path of added.sort()) this.fill(node, slot, path, former);
    }
    return former && hasSameFields(node, former) ? former : (Object.freeze(node) as SceneNode);
  }

  private fill(node: Fields, slot: Slot, path: string, former: SceneNode | undefined): void {
    const value = this.model.valueOf(slot, path);
    if (value === undefined) return;
    const earlier = own(former, path);
    node[path] = isSameJson(earlier, value) ? earlier : freezeJson(value);
  }
}

function childrenOf(slot: Slot, former: SceneNode | undefined): readonly string[] {
  if (!slot.children?.length) return NO_CHILDREN;
  if (former && !slot.staleChildren) return former.children;
  const keys = slot.children.map((child) => child.key);
  return former && isSameJson(keys, former.children) ? former.children : Object.freeze(keys);
}

function hasSameFields(a: Fields, b: Fields): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  return Object.keys(a).length === Object.keys(b).length;
}
