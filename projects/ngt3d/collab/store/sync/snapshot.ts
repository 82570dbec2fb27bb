import { fromBase64, toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { isCount, isRecord } from '../json';
import { newerFormat } from '../model/format';
import { Model } from '../model/model';
import { View } from '../model/view';
import type { SceneGraph, Snapshot } from '../types';
import { clockOf } from './vector-clock';

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A snapshot whose graph is worked out from its update, if anyone reads it. */
export function snapshotOf(doc: Y.Doc, lamportTime: number, journalIndex: number): Snapshot {
  const update = toBase64(Y.encodeStateAsUpdate(doc));
  const graph = once(() => graphIn(update));
  return {
    get graph() {
      return graph();
    },
    vectorClock: clockOf(doc),
    lamportTime,
    journalIndex,
    update,
  };
}

function graphIn(update: string): SceneGraph {
  // The store has reported what is malformed in it already.
  const model = new Model(new Y.Doc(), () => undefined);
  Y.applyUpdate(model.doc, fromBase64(update));
  model.read(model.tables.nodes.keys(), model.tables.ops.keys());
  model.tree.settle();
  return new View(model).graph();
}

/** Fills an empty document, or throws. */
export function loadSnapshot(doc: Y.Doc, snapshot: Snapshot): void {
  const { update, lamportTime, journalIndex } = isRecord(snapshot) ? snapshot : ({} as Partial<Snapshot>);
  if (typeof update !== 'string' || !isCount(lamportTime) || !isCount(journalIndex)) {
    throw new Error(
      'ngt3d: That is no snapshot. Pass what getSnapshot gave; for plain JSON, use importGraph.',
    );
  }
  try {
    Y.applyUpdate(doc, fromBase64(update));
  } catch (cause) {
    throw new Error('ngt3d: The snapshot is damaged: its update cannot be read.', { cause });
  }
  const refusal = newerFormat(doc.getMap('meta').get('format'));
  if (refusal) throw refusal;
}
