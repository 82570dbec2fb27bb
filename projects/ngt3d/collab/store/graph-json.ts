import { copyJson, describe, type Fields, isCount, isRecord, own } from './json';
import { FORMAT, newerFormat } from './model/format';
import { modelOf } from './model/view';
import { problemsOf, ROOT_KEY } from './operations/validator';
import { generateUUID } from './sync/messages';
import type { CRDTMessage, GraphStore, Operation, SceneGraph, SceneNode } from './types';

/** A graph as plain JSON, without its history. */
export interface GraphJson extends SceneGraph {
  readonly format: number;
  /** The paths of each node's collaborative texts. */
  readonly texts: Readonly<Record<string, readonly string[]>>;
}

/** The options of `importGraph`. */
export interface ImportGraphOptions {
  /** Adds the nodes below this one, with new keys where theirs are taken. Without it they replace the scene. */
  readonly into?: string;
  readonly description?: string;
}

/** A copy of a store's graph, or of any graph, for `JSON.stringify`. */
export function exportGraph(source: GraphStore | SceneGraph): GraphJson {
  const graph = 'getState' in source ? source.getState().graph : source;
  const slots = modelOf(graph)?.tree.slots;
  const texts: Record<string, string[]> = {};
  for (const key in graph.nodes) {
    // The slots are the store's as it is now, and the graph may be an earlier one.
    const paths = [...(slots?.get(key)?.properties ?? [])].filter(
      ([path, property]) => property.textEntry && typeof own(graph.nodes[key], path) === 'string',
    );
    if (paths.length > 0) texts[key] = paths.map(([path]) => path).sort();
  }
  return { format: FORMAT, rootKey: graph.rootKey, nodes: copyJson(graph.nodes), texts };
}

/**
 * Loads what `exportGraph` gave, as an object, as text or as a file's bytes. It is one commit, and so can be
 * undone. If anything in it is invalid, it throws and the graph is unchanged.
 */
export function importGraph(
  store: GraphStore,
  json: unknown,
  { into, description = 'Import' }: ImportGraphOptions = {},
): CRDTMessage | null {
  const file = parse(json);
  if (into !== undefined && !store.getNode(into))
    throw unreadable(`there is no node ${describe(into)} to add it to`);
  const ops: Operation[] = [];
  // Checked here, to name the node as the file does, and before the buffer is committed.
  const add = (key: string, op: Operation): void => {
    const problems = problemsOf(op);
    if (problems.length > 0) throw unreadable(`in the node ${describe(key)}, ${problems.join('; ')}`);
    ops.push(op);
  };
  if (into === undefined) for (const op of replaceRoot(store, file)) add(file.rootKey, op);
  const newKeys = new Map([[file.rootKey, into ?? ROOT_KEY]]);
  for (const [key, newKey] of newKeys) {
    const node = nodeIn(file, key);
    for (const child of node.children ?? []) {
      if (newKeys.has(child)) throw unreadable(`the node ${describe(child)} is in its tree twice`);
      const childNode = nodeIn(file, child);
      const isTaken = into !== undefined && store.getNode(child);
      newKeys.set(child, isTaken ? generateUUID() : child);
      const value = { ...childNode, key: newKeys.get(child), children: [] };
      add(child, { otype: 'node.insert', key: newKey, value });
    }
    const paths = key === file.rootKey && into !== undefined ? [] : (own(file.texts, key) ?? []);
    if (!Array.isArray(paths)) throw unreadable(`the texts of ${describe(key)} are no list`);
    for (const path of paths) add(key, { otype: 'text.init', key: newKey, path, value: own(node, path) });
  }
  const stray = Object.keys(file.nodes).find((key) => !newKeys.has(key));
  if (stray !== undefined) throw unreadable(`the node ${describe(stray)} is nobody's child`);
  store.commit();
  store.edit(ops);
  return store.commit(description);
}

function replaceRoot(store: GraphStore, file: GraphJson): Operation[] {
  const [former, root] = [store.getNode(ROOT_KEY) as SceneNode, nodeIn(file, file.rootKey)];
  const ops = former.children.map((key): Operation => ({ otype: 'node.remove', key }));
  for (const path of Object.keys({ ...former, ...root })) {
    if (path === 'key' || path === 'tag' || path === 'children') continue;
    const value = own(root, path) ?? undefined;
    const dtype = Array.isArray(value) ? 'array' : typeof value;
    ops.push({ otype: value === undefined ? 'property.remove' : `${dtype}.set`, key: ROOT_KEY, path, value });
  }
  return ops;
}

function nodeIn(file: GraphJson, key: unknown): Fields & { children?: string[] } {
  const node: unknown = typeof key === 'string' ? own(file.nodes, key) : undefined;
  if (!isRecord(node)) throw unreadable(`it names the node ${describe(key)}, and has none`);
  if (!Array.isArray(node['children'] ?? []))
    throw unreadable(`the children of ${describe(key)} are no list`);
  return node;
}

function parse(json: unknown): GraphJson {
  const bytes = bytesOf(json);
  const given = bytes ? textOf(bytes) : json;
  const value = typeof given === 'string' ? parseText(given) : given;
  if (!isRecord(value)) throw unreadable(`it is ${describe(value)}`);
  const { format = FORMAT, nodes, texts = {} } = value;
  const refusal = newerFormat(format);
  if (refusal) throw refusal;
  if (!isRecord(nodes)) throw unreadable('it has no "nodes"');
  if (!isCount(format)) throw unreadable(`its "format" is ${describe(format)}, not a whole number`);
  if (!isRecord(texts)) throw unreadable(`its "texts" are ${describe(texts)}, not an object`);
  return { rootKey: ROOT_KEY, ...value } as GraphJson;
}

function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** JSON begins with an ASCII character, so its first two bytes tell UTF-16 with or without a mark. */
function textOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw unreadable('its text is not UTF-8 or UTF-16; save it as UTF-8');
  }
}

function parseText(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    // The engine quotes a piece of the text, with its line breaks.
    throw unreadable(`it is not JSON (${(error as Error).message.replace(/\s+/g, ' ')})`);
  }
}

function unreadable(reason: string): Error {
  return new Error(`ngt3d: Cannot import the graph: ${reason}.`);
}
