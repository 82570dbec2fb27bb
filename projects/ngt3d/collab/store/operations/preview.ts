// Operations on plain graphs. Nothing here merges: it shows what an edit would look like.
import { type Fields, freezeJson, own } from '../json';
import type { CRDTMessage, Operation, SceneGraph, SceneNode } from '../types';
import { SET_ITEM, withItem } from './items';
import { applyRule, ruleFor } from './otypes';
import { checked, problemsOf, ROOT_KEY } from './validator';

type Nodes = Record<string, SceneNode>;

export const ROOT_TAG = 'Scene';

/** A graph with only its root, `scene`. */
export function createEmptyGraph(): SceneGraph {
  const root: SceneNode = freezeJson({ key: ROOT_KEY, tag: ROOT_TAG, children: [] });
  return graphOf(copyOf({ [ROOT_KEY]: root }));
}

/** The graph after an operation. An invalid one throws; one that does not suit the graph changes nothing. */
export function applyOperation(graph: SceneGraph, op: Operation): SceneGraph {
  return applyAll(graph, [op]);
}

/** The graph after the operations that a message lists, without the invalid ones. */
export function applyMessage(graph: SceneGraph, message: CRDTMessage): SceneGraph {
  return applyMessages(graph, [message]);
}

/** The graph after the operations of several messages, in the order given. */
export function applyMessages(graph: SceneGraph, messages: readonly CRDTMessage[]): SceneGraph {
  const ops = messages.flatMap((message) => message.ops);
  return applyAll(
    graph,
    ops.filter((op) => problemsOf(op).length === 0),
  );
}

/** The node after a valid operation on one of its properties. */
export function applyToNode(node: SceneNode, op: Operation): SceneNode {
  const { path = '', position = 0, length = 0 } = op;
  const current = own(node, path);
  const rule = ruleFor(op.otype);
  let value = current;
  if (rule) value = applyRule(rule, current, op.value);
  else if (op.otype === SET_ITEM) {
    const items = withItem(current, op);
    if (Array.isArray(items)) value = items;
  } else if (typeof current === 'string') {
    value = current.slice(0, position) + ((op.value as string) ?? '') + current.slice(position + length);
  }
  if (value === current) return node;
  const changed: Fields = { ...node, [path]: freezeJson(value) };
  if (value === undefined) delete changed[path];
  return Object.freeze(changed) as SceneNode;
}

function applyAll(graph: SceneGraph, ops: readonly Operation[]): SceneGraph {
  if (ops.length === 0) return graph;
  const nodes = copyOf(graph.nodes);
  for (const op of ops.map(checked)) {
    if (!nodes[op.key]) continue;
    if (op.otype === 'node.insert') insert(nodes, op);
    else if (op.otype === 'node.move') move(nodes, op);
    else if (op.otype === 'node.remove') remove(nodes, op.key);
    else nodes[op.key] = applyToNode(nodes[op.key], op);
  }
  return graphOf(nodes);
}

function insert(nodes: Nodes, op: Operation): void {
  const node = op.value as SceneNode;
  if (nodes[node.key]) return;
  nodes[node.key] = freezeJson({ ...node, children: [] });
  link(nodes, node.key, op.key, op.index);
}

function move(nodes: Nodes, { key, value, index }: Operation): void {
  const parent = value as string;
  if (!nodes[parent] || subtreeOf(nodes, key).has(parent)) return;
  unlink(nodes, key);
  link(nodes, key, parent, index);
}

function remove(nodes: Nodes, key: string): void {
  unlink(nodes, key);
  for (const member of subtreeOf(nodes, key)) delete nodes[member];
}

function subtreeOf(nodes: Nodes, key: string): Set<string> {
  const keys = new Set([key]);
  for (const member of keys) for (const child of nodes[member]?.children ?? []) keys.add(child);
  return keys;
}

function link(nodes: Nodes, key: string, parent: string, index = Infinity): void {
  const children = [...nodes[parent].children];
  children.splice(index, 0, key);
  nodes[parent] = freezeJson({ ...nodes[parent], children });
}

function unlink(nodes: Nodes, key: string): void {
  const parent = Object.values(nodes).find(({ children }) => children.includes(key));
  if (parent)
    nodes[parent.key] = freezeJson({ ...parent, children: parent.children.filter((it) => it !== key) });
}

function copyOf(nodes: Readonly<Nodes>): Nodes {
  return Object.assign(Object.create(null) as Nodes, nodes);
}

function graphOf(nodes: Nodes): SceneGraph {
  return Object.freeze({ nodes: Object.freeze(nodes), rootKey: ROOT_KEY });
}
