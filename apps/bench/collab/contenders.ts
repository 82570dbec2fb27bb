// The same scene, written with ngt3d's store and with plain Yjs.
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import type * as Collab from 'ngt3d/collab/store';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import WebSocket from 'ws';
import * as Y from 'yjs';

/** One copy of the scene. `Saved` and `Edit` are what it stores and what it sends. */
export interface Replica<Saved = never, Edit = never> {
  /** Adds the nodes in one commit, which is encoded for sending. */
  build(count: number): void;
  save(): Saved;
  /** Puts the node at `x`, in one commit. */
  set(key: string, x: number): Edit;
  /** Moves the node in steps, 60 by default, and commits once. */
  drag(key: string, steps?: number): Edit;
  /** Takes an edit from a transport of the app's own. */
  receive(edit: Edit): void;
  /** Takes the update in an edit, as the connection to a server does. */
  apply(update: Uint8Array): void;
  read(key: string): number;
  watch(key: string, listener: (x: number) => void): void;
  connect(url: string, room: string): void;
  /** The Yjs update in an edit or in what is saved. */
  updateIn(of: Saved | Edit): Uint8Array;
}

export type Contender = (saved?: never) => Replica;

const STEPS = 60;

/** Each node is in one of 100 groups. */
function nodeAt(index: number): { key: string; parent: string; tag: string; props: Record<string, unknown> } {
  const props = { name: `Part ${index}`, position: [index * 0.1, 1.5, -2.25], color: '#d2b48c' };
  const isGroup = index < 100;
  return {
    key: `n${index}`,
    parent: isGroup ? 'scene' : `n${index % 100}`,
    tag: isGroup ? 'Group' : 'Mesh',
    props,
  };
}

const built = pathToFileURL(resolve('dist/fesm2022/ngt3d-collab-store.mjs')).href;
const { connectGraph, createGraph, ɵinternalsOf } = (await import(built)) as typeof Collab;

function ngt3d(initialSnapshot?: Collab.Snapshot): Replica<Collab.Snapshot, Collab.CRDTMessage> {
  const store = createGraph({ initialSnapshot });
  const xOf = (node: Collab.SceneNode | undefined): number =>
    (node?.['position'] as number[] | undefined)?.[0] ?? NaN;
  return {
    build: (count) => {
      for (let index = 0; index < count; index++) {
        const { key, parent, tag, props } = nodeAt(index);
        store.edit({ otype: 'node.insert', key: parent, value: { key, tag, ...props } });
      }
      store.commit();
    },
    save: store.getSnapshot,
    set: (key, x) => {
      store.edit({ otype: 'vector3.set', key, path: 'position', value: [x, 1.5, -2.25] });
      return store.commit() as Collab.CRDTMessage;
    },
    drag: (key, steps = STEPS) => {
      for (let step = 0; step < steps; step++) {
        store.edit({ otype: 'vector3.add', key, path: 'position', value: [0.01, 0.02, 0.03] });
      }
      return store.commit() as Collab.CRDTMessage;
    },
    receive: store.receive,
    apply: (update) => Y.applyUpdate(ɵinternalsOf(store).doc, update),
    read: (key) => xOf(store.getNode(key)),
    watch: (key, listener) => store.subscribeNode(key, (node) => listener(xOf(node))),
    connect: (url, room) => connectGraph(store, { url, room, WebSocket }),
    updateIn: ({ update }) => new Uint8Array(Buffer.from(update, 'base64')),
  };
}

/** A `Y.Map` for each node, so that edits to different properties merge. It has no undo, tree or checks. */
function yjs(saved?: Uint8Array): Replica<Uint8Array, Uint8Array> {
  const doc = new Y.Doc();
  const nodes = doc.getMap<Y.Map<unknown>>('scene');
  if (saved) Y.applyUpdate(doc, saved);
  const positionOf = (key: string): number[] =>
    (nodes.get(key)?.get('position') as number[] | undefined) ?? [NaN];
  const commit = (write: () => void): Uint8Array => {
    let made: Uint8Array = new Uint8Array();
    doc.once('update', (update) => (made = update));
    doc.transact(write);
    return made;
  };
  return {
    build: (count) =>
      commit(() => {
        for (let index = 0; index < count; index++) {
          const { key, parent, tag, props } = nodeAt(index);
          nodes.set(key, new Y.Map(Object.entries({ tag, parent, order: index, ...props })));
        }
      }),
    save: () => Y.encodeStateAsUpdate(doc),
    set: (key, x) => commit(() => nodes.get(key)?.set('position', [x, 1.5, -2.25])),
    drag: (key, steps = STEPS) => {
      const position = positionOf(key).map((part, axis) => part + steps * 0.01 * (axis + 1));
      return commit(() => nodes.get(key)?.set('position', position));
    },
    receive: (update) => Y.applyUpdate(doc, update),
    apply: (update) => Y.applyUpdate(doc, update),
    read: (key) => positionOf(key)[0],
    watch: (key, listener) => nodes.get(key)?.observe(() => listener(positionOf(key)[0])),
    connect: (url, name) => {
      const websocketProvider = new HocuspocusProviderWebsocket({ url, WebSocketPolyfill: WebSocket });
      new HocuspocusProvider({ websocketProvider, name, document: doc }).attach();
    },
    updateIn: (update) => update,
  };
}

export const CONTENDERS = { yjs, ngt3d } as Record<string, unknown> as Record<string, Contender>;
