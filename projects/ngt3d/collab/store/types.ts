/** The built-in operation types. `DType.register` adds others. */
export type Otype =
  | `number.${'set' | 'add' | 'multiply' | 'min' | 'max'}`
  | `string.${'set' | 'concat'}`
  | `boolean.${'set' | 'or' | 'and'}`
  | `vector3.${'set' | 'add' | 'multiply' | 'applyEuler' | 'applyQuaternion'}`
  | `euler.${'set' | 'add'}`
  | `quaternion.${'set' | 'multiply'}`
  | `color.${'set' | 'blend'}`
  | `array.${'set' | 'setItem' | 'push' | 'union' | 'remove'}`
  | `object.${'set' | 'merge'}`
  | `text.${'init' | 'insert' | 'delete' | 'replace'}`
  | `node.${'insert' | 'move' | 'remove'}`
  | 'property.remove';

/** One change to a graph. */
export interface Operation {
  readonly otype: Otype | (string & {});
  /** The node to change; for `node.insert`, the parent. The root is `scene`, `.` or the empty string. */
  readonly key: string;
  /** The property to change. Operations on nodes need none. */
  readonly path?: string;
  readonly value?: unknown;
  /** The place among the siblings, for `node.insert` and `node.move`; by default the last. Or the item to set. */
  readonly index?: number;
  /** For `array.setItem`: the other items, where the property has no value yet or is too short. */
  readonly initial?: readonly unknown[];
  /** Where a text operation begins, in UTF-16 code units. */
  readonly position?: number;
  /** How many code units a text operation deletes. */
  readonly length?: number;
}

/** A node and its properties. It is frozen, and stays the same object until it changes. */
export interface SceneNode {
  readonly key: string;
  readonly tag: string;
  readonly children: readonly string[];
  readonly [path: string]: unknown;
}

/** The graph at one moment. A store builds `nodes` when it is first read. */
export interface SceneGraph {
  readonly nodes: Readonly<Record<string, SceneNode>>;
  readonly rootKey: string;
}

/** How much of each client's work is known. */
export type VectorClock = Readonly<Record<string, number>>;

/** A commit on its way to other stores. It survives JSON. */
export interface CRDTMessage {
  readonly id: string;
  readonly sessionId: string;
  /**
   * What its author knew before it, of the twelve latest writers and of those that it builds on. A store holds the
   * message back until it knows as much.
   */
  readonly clock: VectorClock;
  readonly lamportTime: number;
  readonly timestamp: number;
  readonly description?: string;
  /** What its author did, for logs and previews. An undo, a redo and a diff list none. */
  readonly ops: readonly Operation[];
  /** A Yjs update in base64: the only part that is applied. */
  readonly update: string;
}

/** A message since the last compaction, and whether it is acknowledged. */
export interface JournalEntry {
  readonly msg: CRDTMessage;
  readonly ack: boolean;
}

/** The edits that are shown, and not yet committed. */
export interface EditBuffer {
  readonly ops: readonly Operation[];
}

/** A graph with all that is needed to go on merging. It survives JSON. */
export interface Snapshot {
  readonly graph: SceneGraph;
  readonly vectorClock: VectorClock;
  readonly lamportTime: number;
  /** How many messages have gone into it. */
  readonly journalIndex: number;
  /** The Yjs document in base64. */
  readonly update: string;
}

/** What a store knows, for another to answer with `diff`. */
export interface SyncDigest {
  readonly vectorClock: VectorClock;
}

/** A store at one moment. */
export interface ClientState {
  readonly graph: SceneGraph;
  readonly journal: readonly JournalEntry[];
  readonly edits: EditBuffer;
  /** What the journal starts from. */
  readonly snapshot: Snapshot;
  readonly lamportTime: number;
  readonly vectorClock: VectorClock;
  readonly sessionId: string;
}

/** The options of `createGraph`. */
export interface CreateGraphOptions {
  /** Names this session in its messages and its presence. Two stores may have the same one. */
  readonly sessionId?: string;
  readonly initialSnapshot?: Snapshot;
  /** Gets each commit, undo and redo, to pass to the other stores' `receive`. */
  readonly onSend?: (message: CRDTMessage) => void;
  readonly onStateChange?: (state: ClientState) => void;
  /** Hears of what was skipped as malformed. With no listener, that is a warning on the console. */
  readonly onError?: (error: Error) => void;
}

/** A scene graph that merges with its copies. Each `subscribe…` returns the function that ends it. */
export interface GraphStore {
  readonly sessionId: string;
  /** Buffers operations and shows them at once. If one is invalid, it throws and none is kept. */
  edit(op: Operation | readonly Operation[]): void;
  /** Drops the buffer. */
  cancelEdits(): void;
  /** Makes the buffer one message and one undo step. It gives null if there is nothing to commit. */
  commit(description?: string): CRDTMessage | null;
  /** Merges another store's message. Order and duplicates do not matter; a malformed one is reported. */
  receive(message: CRDTMessage): void;
  /** Marks one of this store's messages as safely delivered. */
  ack(id: string): void;
  /** Takes back this store's latest commit, after committing the buffer. */
  undo(): CRDTMessage | null;
  /** Takes back the latest undo. */
  redo(): CRDTMessage | null;
  canUndo(): boolean;
  canRedo(): boolean;
  /** Moves the acknowledged messages into the state's snapshot, and clears the undo history. */
  compact(): void;
  /** Does so for the messages and undo steps up to a Lamport time. */
  compactToWatermark(lamportTime: number): void;
  getState(): ClientState;
  /** One node, at a cost that does not depend on the size of the graph. */
  getNode(key: string): SceneNode | undefined;
  /** The key of a node's parent. */
  getParent(key: string): string | undefined;
  /** Everything committed so far, for `initialSnapshot`. */
  getSnapshot(): Snapshot;
  /** One message with all that the sender of the digest lacks. */
  diff(digest: SyncDigest): CRDTMessage;
  subscribe(listener: (state: ClientState) => void): () => void;
  /** Calls the listener when this one node changes, appears or goes. */
  subscribeNode(key: string, listener: (node: SceneNode | undefined) => void): () => void;
  /** Calls the listener with what `onSend` gets. */
  subscribeMessages(listener: (message: CRDTMessage) => void): () => void;
  /** Calls the listener with what `onError` gets. */
  subscribeErrors(listener: (error: Error) => void): () => void;
  /** Ends its subscriptions, its presence and its connection. */
  destroy(): void;
}
