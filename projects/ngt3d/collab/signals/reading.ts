import { computed, DestroyRef, inject, type Signal, signal, untracked } from '@angular/core';
import {
  type ConnectionStatus,
  type ConnectOptions,
  type GraphStore,
  type Peer,
  type PresenceState,
  type SceneGraph,
  type SceneNode,
  type TransferProgress,
  ɵinternalsOf,
  ɵown,
} from 'ngt3d/collab/store';
import { injectSession } from './session';

/** A value, or a signal of one. */
export type MaybeSignal<T> = T | (() => T);

export function read<T extends string | null | undefined>(value: MaybeSignal<T>): T {
  return typeof value === 'function' ? value() : value;
}

/** The store of the nearest `provideGraph`. */
export function injectGraphStore(): GraphStore {
  return injectSession().store;
}

/** The whole graph. Reading its `nodes` takes time in proportion to its size; `injectNode` does not. */
export function injectGraph(): Signal<SceneGraph> {
  const { store, version } = injectSession();
  return computed(() => (version(), store.getState().graph));
}

/** One node, or undefined while there is none. It fires only when that node changes. */
export function injectNode(key: MaybeSignal<string | null | undefined>): Signal<SceneNode | undefined> {
  const session = injectSession();
  return computed(() => {
    const current = read(key);
    return typeof current === 'string' ? session.node(current) : undefined;
  });
}

/** One property of a node. It fires only when that value changes. */
export function injectNodeProperty<T>(
  key: MaybeSignal<string | null | undefined>,
  path: MaybeSignal<string>,
): Signal<T | undefined> {
  const node = injectNode(key);
  return computed(() => ɵown(node(), read(path)) as T | undefined);
}

/** How a store stands with its server and its history. */
export interface GraphStatus {
  /** It is `local` with no connection, or with one that has no `url`. */
  readonly status: Signal<ConnectionStatus>;
  /** How many of this client's commits are not acknowledged. */
  readonly pendingCount: Signal<number>;
  /** The latest error of the connection, or the latest thing that was skipped as malformed. */
  readonly error: Signal<Error | null>;
  /** How far the room or a large edit is on its way, or null if there is no such transfer. */
  readonly progress: Signal<TransferProgress | null>;
  readonly readOnly: Signal<boolean>;
  readonly canUndo: Signal<boolean>;
  readonly canRedo: Signal<boolean>;
  /** Connects, in place of any earlier connection. The graph as it is merges into that room. */
  connect(options: ConnectOptions): void;
  disconnect(): void;
  clearError(): void;
}

/** The connection, the pending commits and the errors of the nearest graph, as signals. */
export function injectGraphStatus(): GraphStatus {
  const session = injectSession();
  const store = ɵinternalsOf(session.store);
  const following = <T>(value: () => T): Signal<T> => computed(() => (session.version(), value()));
  return {
    status: following(() => session.connection?.status ?? 'local'),
    pendingCount: following(() => store.journal.pending.size),
    error: session.error.asReadonly(),
    progress: session.progress.asReadonly(),
    readOnly: following(() => !!store.obstacle()),
    canUndo: following(store.canUndo),
    canRedo: following(store.canRedo),
    connect: (options) => session.connect(options),
    disconnect: () => session.disconnect(),
    clearError: () => session.error.set(null),
  };
}

/** Who is here, as signals. */
export interface GraphPresence {
  readonly peers: Signal<readonly Peer[]>;
  /** What this client tells of itself. */
  readonly self: Signal<PresenceState>;
  /** Changes the given fields of `self`. */
  update(fields: Partial<PresenceState>): void;
}

/** The presence of the nearest graph. */
export function injectPresence(): GraphPresence {
  const { presence } = injectSession();
  const [peers, self] = [signal(presence.getPeers()), signal(presence.getSelf())];
  const stop = presence.subscribe(() =>
    untracked(() => {
      peers.set(presence.getPeers());
      self.set(presence.getSelf());
    }),
  );
  inject(DestroyRef).onDestroy(stop);
  return { peers: peers.asReadonly(), self: self.asReadonly(), update: presence.update };
}
