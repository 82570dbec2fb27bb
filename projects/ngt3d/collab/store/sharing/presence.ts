import { fromBase64, toBase64 } from 'lib0/buffer';
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness';
import * as Y from 'yjs';
import { internalsOf } from '../create';
import { copyJson, describe, type Fields, freezeJson, isNumber, isRecord, isSameJson } from '../json';
import { Listeners } from '../listeners';
import { applyToNode } from '../operations/preview';
import type { Store } from '../store';
import type { GraphStore, Operation, SceneNode } from '../types';
import { isShareable, type Peer, type PresenceState, readPeer, readState } from './peer-state';

/** Who is here, and what they are doing. `connectGraph` carries it; so can any other transport. */
export interface Presence {
  /** What this client tells of itself. */
  getSelf(): PresenceState;
  /** Changes the given fields. It is cheap enough for every frame: peers hear at most 30 times a second. */
  update(fields: Partial<PresenceState>): void;
  /** The others; the same array until one of them changes. */
  getPeers(): readonly Peer[];
  /** A node as it looks with the others' edits in progress. */
  getLiveNode(key: string): SceneNode | undefined;
  /** Calls the listener when `getSelf` or `getPeers` changes. */
  subscribe(listener: (peers: readonly Peer[]) => void): () => void;
  /** For a transport of your own: gives what to pass to the others' `receive`, now and at each change. */
  subscribeMessages(listener: (message: string) => void): () => void;
  receive(message: string): void;
  /** Forgets the others, as when a transport is cut. One who is silent for 30 seconds is forgotten anyway. */
  clearPeers(): void;
}

const INTERVAL = 33;
/** In characters of JSON. At 3 bytes each, the state and the edits together fit a server's limit. */
const MAX_SIZE = 128 * 1024;
const MAX_EDITS = 1000;

const presences = /* @__PURE__ */ new WeakMap<Store, SharedPresence>();

/** A store's presence. It keeps a timer until the store is destroyed. */
export function getPresence(store: GraphStore): Presence {
  return presenceOf(internalsOf(store));
}

export function presenceOf(store: Store): SharedPresence {
  let presence = presences.get(store);
  if (!presence) presences.set(store, (presence = new SharedPresence(store)));
  return presence;
}

export class SharedPresence implements Presence {
  readonly awareness: Awareness;
  /** Tells the keys of the nodes that look different because of the others' edits in progress. */
  readonly liveChanges: Listeners<ReadonlySet<string>>;
  private readonly changes: Listeners<readonly Peer[]>;
  private readonly messages: Listeners<string>;
  private self: PresenceState = freezeJson({ selection: [] });
  /** Each peer, and how much it had committed when it spoke. */
  private readonly known = new Map<number, { peer: Peer; clock: number }>();
  private readonly reported = new Set<number>();
  private peers: readonly Peer[] = [];
  private edits = new Map<string, Operation[]>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isDue = false;
  private isWatching = false;
  private hadEdits = false;

  constructor(private readonly store: Store) {
    const { report } = store.subscriptions;
    this.liveChanges = new Listeners(report);
    this.changes = new Listeners(report);
    this.messages = new Listeners(report);
    this.awareness = this.start();
    store.onChange(() => {
      this.watchBuffer();
      if (this.edits.size > 0) this.dropCommitted();
    });
    store.doc.on('destroy', () => clearTimeout(this.timer));
    this.publish();
  }

  readonly getSelf = (): PresenceState => this.self;
  readonly getPeers = (): readonly Peer[] => this.peers;
  readonly subscribe: Presence['subscribe'] = (listener) => this.changes.add(listener);

  readonly update = (fields: Partial<PresenceState>): void => {
    const refuse = (problem: string): never => {
      throw new Error(`ngt3d: Refused the presence: ${problem}.`);
    };
    const state = readState({ ...this.self, ...fields }, refuse);
    if (isSameJson(state, this.self)) return;
    if (JSON.stringify(state).length > MAX_SIZE) refuse(`it has more than ${MAX_SIZE} characters as JSON`);
    this.self = freezeJson(keepingUnchanged(copyJson(state), this.self));
    this.announce();
    this.changes.emit(this.peers);
  };

  readonly getLiveNode = (key: string): SceneNode | undefined => {
    const node = this.store.getNode(key);
    return node && (this.edits.get(node.key)?.reduce(applyToNode, node) ?? node);
  };

  readonly subscribeMessages: Presence['subscribeMessages'] = (listener) => {
    const stop = this.messages.add(listener);
    this.publish();
    return stop;
  };

  readonly receive = (message: string): void => {
    try {
      applyAwarenessUpdate(this.awareness, fromBase64(message), this);
    } catch (cause) {
      this.store.subscriptions.report(new Error('ngt3d: Skipped a damaged presence message.', { cause }));
    }
  };

  readonly clearPeers = (): void => {
    const { clientID, meta } = this.awareness;
    const others = [...meta.keys()].filter((id) => id !== clientID);
    removeAwarenessStates(this.awareness, others, this);
    // Otherwise the state that they still have would count as old when it comes again.
    for (const id of others) meta.delete(id);
  };

  /** Tells the others the whole state now. */
  publish(): void {
    const { editor, doc, sessionId } = this.store;
    let edits = editor.ops.filter(isShareable).slice(0, MAX_EDITS);
    if (JSON.stringify(edits).length > MAX_SIZE) edits = [];
    this.hadEdits = edits.length > 0;
    this.awareness.setLocalState({
      ...this.self,
      sessionId,
      edits,
      clock: Y.getState(doc.store, doc.clientID),
    });
  }

  private start(): Awareness {
    const awareness = new Awareness(this.store.doc);
    const { clientID } = awareness;
    awareness.on('change', (change: Record<string, number[]>) => {
      const others = Object.values(change)
        .flat()
        .filter((id) => id !== clientID);
      if (others.length > 0) this.readPeers(others);
    });
    awareness.on('update', (change: Record<string, number[]>) => {
      if (this.messages.size === 0 || !Object.values(change).flat().includes(clientID)) return;
      this.messages.emit(toBase64(encodeAwarenessUpdate(awareness, [clientID])));
    });
    return awareness;
  }

  /** It looks a moment later, so that an edit which is committed at once is never announced. */
  private watchBuffer(): void {
    const hasNews = (): boolean => this.hadEdits || !this.store.editor.isEmpty;
    if (this.isWatching || !hasNews()) return;
    this.isWatching = true;
    queueMicrotask(() => {
      this.isWatching = false;
      if (hasNews()) this.announce();
    });
  }

  private announce(): void {
    if (this.store.doc.isDestroyed) return;
    this.isDue = this.timer !== undefined;
    if (this.isDue) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.isDue) this.announce();
    }, INTERVAL);
    this.publish();
  }

  private readPeers(ids: readonly number[]): void {
    for (const id of ids) {
      const state: unknown = this.awareness.getStates().get(id);
      if (!isRecord(state)) {
        this.known.delete(id);
        continue;
      }
      const peer = readPeer(id, state, (problem) => {
        if (this.reported.has(id)) return;
        this.reported.add(id);
        const who = describe(state['sessionId']);
        this.store.subscriptions.report(
          new Error(`ngt3d: Skipped part of the presence of ${who}: ${problem}.`),
        );
      });
      const clock = isNumber(state['clock']) ? state['clock'] : 0;
      this.known.set(id, { peer: keepingUnchanged(peer, this.known.get(id)?.peer), clock });
    }
    this.dropCommitted(true);
  }

  /** A commit can arrive before the word that the drag is over, and must not count twice meanwhile. */
  private dropCommitted(hasChanged = false): void {
    for (const [id, entry] of this.known) {
      if (entry.peer.edits.length === 0 || entry.clock >= Y.getState(this.store.doc.store, id)) continue;
      entry.peer = { ...entry.peer, edits: [] };
      hasChanged = true;
    }
    if (hasChanged) this.gather();
  }

  private gather(): void {
    this.peers = [...this.known.values()].map(({ peer }) => peer).sort((a, b) => a.id - b.id);
    const keys = new Set(this.edits.keys());
    this.edits = new Map();
    for (const op of this.peers.flatMap((peer) => peer.edits)) {
      this.edits.set(op.key, [...(this.edits.get(op.key) ?? []), op]);
      keys.add(op.key);
    }
    if (keys.size > 0) this.liveChanges.emit(keys);
    this.changes.emit(this.peers);
  }
}

/** So that a moving camera does not look like a new selection as well. */
function keepingUnchanged<T extends object>(next: T, former: T | undefined): T {
  const [fields, earlier] = [next as Fields, (former ?? {}) as Fields];
  for (const name in fields) if (isSameJson(fields[name], earlier[name])) fields[name] = earlier[name];
  return next;
}
