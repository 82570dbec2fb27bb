// Format 1 of the Yjs document. Its maps hold plain values only: undoing the deletion of a nested type would
// lose what others did to it meanwhile. All of it may come from a peer, so nothing is read unchecked.
import type * as Y from 'yjs';
import { describe, type Fields, isNumber, isRecord } from '../json';
import {
  isName,
  pathProblem,
  propertyProblem,
  resolveKey,
  ROOT_KEY,
  valueProblem,
} from '../operations/validator';
import { FORMAT } from '../wire/admission';

export { FORMAT };

/** The hidden property that a move sets. */
export const PARENT_PATH = '$parent';

export type NodeRecord = readonly [tag: string, parent: string, order: string, initialProps: Fields];

export type Move = readonly [parent: string, order: string, previousParent: string, stamp: number];

export type StoredEntry = readonly [
  node: string,
  path: string,
  gen: number,
  owner: number,
  seq: number,
  otype: string,
  value: unknown,
];

/** One operation on one property. */
export interface Entry {
  readonly id: string;
  readonly node: string;
  readonly path: string;
  /** Counts the sets that came before, and so lets a set beat what it did not see. */
  readonly gen: number;
  /** The client that made the set which this entry is or builds on. */
  readonly owner: number;
  readonly seq: number;
  readonly otype: string;
  readonly value: unknown;
}

export interface Tables {
  readonly meta: Y.Map<unknown>;
  readonly nodes: Y.Map<unknown>;
  readonly ops: Y.Map<unknown>;
  /** Each commit rewrites its client's key. Yjs would skip an undo step that has nothing left to undo. */
  readonly steps: Y.Map<unknown>;
}

export function tablesOf(doc: Y.Doc): Tables {
  const [meta, nodes, ops, steps] = ['meta', 'nodes', 'ops', 'steps'].map((name) => doc.getMap(name));
  return { meta, nodes, ops, steps };
}

export function newerFormat(format: unknown): Error | undefined {
  if (typeof format !== 'number' || !(format > FORMAT)) return undefined;
  return new Error(`ngt3d: The graph has format ${format}, and this version reads ${FORMAT}. Update ngt3d.`);
}

export function recordProblem(key: string, stored: unknown): string | undefined {
  if (!isName(key) || resolveKey(key) === ROOT_KEY) return 'no node can have that key';
  if (!Array.isArray(stored) || stored.length !== 4) return `it is ${describe(stored)}`;
  const props: unknown = stored[3];
  if (!isName(stored[0]) || !isName(stored[1]) || typeof stored[2] !== 'string' || !isRecord(props)) {
    return 'its tag, parent, order or properties have the wrong type';
  }
  for (const path in props) {
    const problem = propertyProblem(path, props[path]);
    if (problem) return problem;
  }
  return undefined;
}

export function entryProblem(id: string, stored: unknown): string | undefined {
  // The id also names a text, so it must not be the name of a table.
  if (!/^[\da-z]+\.[\da-z]+$/.test(id)) return 'no entry can have that id';
  if (!Array.isArray(stored) || stored.length !== 7) return `it is ${describe(stored)}`;
  const [node, path, gen, owner, seq, otype, value] = stored as unknown[];
  if (!isName(node) || !isNumber(gen) || !isNumber(owner) || !isNumber(seq)) {
    return 'its node or its place in the order has the wrong type';
  }
  if (path !== PARENT_PATH) return pathProblem(path) ?? valueProblem(otype, value);
  return otype === 'array.set' && node !== ROOT_KEY && isMove(value) ? undefined : 'it is no valid move';
}

function isMove(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 4) return false;
  return isName(value[0]) && typeof value[1] === 'string' && isName(value[2]) && isNumber(value[3]);
}

export function toEntry(id: string, [node, path, gen, owner, seq, otype, value]: StoredEntry): Entry {
  return { id, node, path, gen, owner, seq, otype, value };
}

export function toStored({ node, path, gen, owner, seq, otype, value }: Entry): StoredEntry {
  return [node, path, gen, owner, seq, otype, value];
}
