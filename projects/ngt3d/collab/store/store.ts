import { toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { Editor } from './editing/editor';
import { type Direction, History } from './editing/history';
import { describe } from './json';
import { newerFormat } from './model/format';
import { Model } from './model/model';
import { View } from './model/view';
import { resolveKey } from './operations/validator';
import { Subscriptions } from './subscriptions';
import { Inbox } from './sync/inbox';
import { Journal } from './sync/journal';
import { generateUUID, isDigest, isMessage } from './sync/messages';
import { loadSnapshot, once } from './sync/snapshot';
import { updateSince } from './sync/vector-clock';
import { Writers } from './sync/writers';
import type {
  ClientState,
  CRDTMessage,
  CreateGraphOptions,
  GraphStore,
  Operation,
  SceneNode,
  Snapshot,
  SyncDigest,
  VectorClock,
} from './types';

/** The store behind `GraphStore`. Its methods are bound, so they can be passed around. */
export class Store implements GraphStore {
  readonly sessionId: string;
  readonly doc = new Y.Doc();
  readonly subscriptions = new Subscriptions();
  /** What the model has skipped. Listeners hear of it once the model is whole again. */
  private readonly skipped: Error[] = [];
  readonly model = new Model(this.doc, (error) => this.skipped.push(error));
  readonly editor = new Editor(this.model);
  readonly journal: Journal;
  /** Why a server takes no edits from this store, if it does not. */
  readOnlyReason: string | undefined;
  private readonly view = new View(this.model);
  private readonly history: History;
  private readonly inbox: Inbox;
  private readonly writers: Writers;
  private state: ClientState | undefined;
  /** Whether the transaction at hand is the store's own doing, and not a connection's. */
  private isBusy = false;
  private hasNews = false;
  private isDestroyed = false;

  constructor({ sessionId, initialSnapshot, onSend, onStateChange, onError }: CreateGraphOptions) {
    const { doc, subscriptions } = this;
    this.sessionId = sessionId ?? generateUUID();
    if (onError) subscriptions.errors.add(onError);
    if (onSend) subscriptions.messages.add(onSend);
    if (onStateChange) subscriptions.states.add(onStateChange);
    if (initialSnapshot) loadSnapshot(doc, initialSnapshot);
    this.editor.rebase(this.model.tables.nodes.keys(), this.model.tables.ops.keys());
    this.journal = new Journal(doc, initialSnapshot);
    this.history = new History(doc);
    this.writers = new Writers(doc);
    const note = (message: CRDTMessage): void => {
      if (!this.journal.pending.has(message.id)) this.journal.add(message, true);
    };
    this.inbox = new Inbox(doc, note, subscriptions.report);
    doc.on('afterTransaction', (transaction) => this.index(transaction));
    this.reportSkipped();
  }

  readonly edit = (op: Operation | readonly Operation[]): void => {
    this.assertWritable();
    this.editor.add(Array.isArray(op) ? op : [op]);
    this.notify();
  };

  readonly cancelEdits = (): void => {
    if (this.editor.isEmpty) return;
    this.editor.cancel();
    this.notify();
  };

  readonly commit = (description?: string): CRDTMessage | null => {
    if (this.editor.draft.isEmpty) return (this.cancelEdits(), null);
    const write = (): readonly Operation[] => this.doc.transact(() => this.editor.flush(), this.history);
    return this.send(write, 'undo', description, description);
  };

  readonly undo = (): CRDTMessage | null => (this.commit(), this.step('undo'));
  readonly redo = (): CRDTMessage | null => this.step('redo');
  readonly canUndo = (): boolean =>
    !this.obstacle() && (!this.editor.draft.isEmpty || !!this.history.next('undo'));
  readonly canRedo = (): boolean => !this.obstacle() && !!this.history.next('redo');

  readonly receive = (message: CRDTMessage): void => {
    if (!this.isDestroyed) this.merge(() => this.inbox.take(message));
  };

  readonly ack = (id: string): void => {
    if (this.journal.ack(id)) this.notify();
  };

  readonly compact = (): void => this.compactToWatermark(Infinity);

  readonly compactToWatermark = (lamportTime: number): void => {
    if (!(lamportTime >= 0))
      throw new Error(`ngt3d: A watermark is a Lamport time, not ${describe(lamportTime)}.`);
    this.history.forgetUpTo(Math.min(lamportTime, this.journal.lamportTime));
    this.journal.compact(lamportTime);
    this.notify();
  };

  readonly getState = (): ClientState => (this.state ??= this.makeState());
  readonly getNode = (key: string): SceneNode | undefined => this.view.node(resolveKey(key));
  readonly getParent = (key: string): string | undefined => this.model.tree.shown(key)?.parent?.key;
  readonly getSnapshot = (): Snapshot => this.journal.everything();

  readonly diff = (digest: SyncDigest): CRDTMessage => {
    if (!isDigest(digest)) throw new Error('ngt3d: diff takes what buildSyncDigest gave.');
    // Equal clocks do not mean that nothing is missing: a deletion leaves them as they are.
    const { common, update } = updateSince(this.doc, digest.vectorClock);
    return this.message(common, this.journal.lamportTime, [], update, undefined);
  };

  readonly subscribe: GraphStore['subscribe'] = (listener) => this.subscriptions.states.add(listener);
  readonly subscribeMessages: GraphStore['subscribeMessages'] = (listener) =>
    this.subscriptions.messages.add(listener);
  readonly subscribeErrors: GraphStore['subscribeErrors'] = (listener) =>
    this.subscriptions.errors.add(listener);
  readonly subscribeNode: GraphStore['subscribeNode'] = (key, listener) =>
    this.subscriptions.onNode(this.model, this.view, resolveKey(key), listener);

  readonly destroy = (): void => {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.subscriptions.destroyed.emit();
    this.subscriptions.clear();
    this.doc.destroy();
  };

  /** Tells of every change, with the keys of the nodes that it may have changed. */
  onChange(listener: (keys: ReadonlySet<string>) => void): () => void {
    return this.subscriptions.onChange(this.model, listener);
  }

  /** Takes over a message that an earlier session made and never had acknowledged. */
  adopt(message: CRDTMessage): void {
    if (this.journal.pending.has(message?.id)) return;
    if (isMessage(message)) this.journal.add(message, false);
    this.receive(message);
  }

  notify(): void {
    this.state = undefined;
    this.hasNews = false;
    this.reportSkipped();
    this.subscriptions.notify(this.model, this.view, this.getState);
  }

  /** Why the store takes no edits, if it does not. */
  obstacle(): Error | undefined {
    if (this.isDestroyed) return new Error('ngt3d: This graph store is destroyed.');
    if (this.readOnlyReason) return new Error(this.readOnlyReason);
    return newerFormat(this.model.tables.meta.get('format'));
  }

  private reportSkipped(): void {
    if (this.skipped.length > 0) this.skipped.splice(0).forEach(this.subscriptions.report);
  }

  private assertWritable(): void {
    const obstacle = this.obstacle();
    if (obstacle) throw obstacle;
  }

  private index(transaction: Y.Transaction): void {
    const hasChanged = this.writers.note(transaction) || transaction.changed.size > 0;
    if (transaction.origin === this.history || !hasChanged) return;
    const { meta, nodes, ops } = this.model.tables;
    const changed = transaction.changed as Map<unknown, Set<string | null>>;
    const refusal = changed.has(meta) && newerFormat(meta.get('format'));
    if (refusal) this.skipped.push(refusal);
    this.editor.rebase(changed.get(nodes), changed.get(ops));
    this.hasNews = true;
    if (this.isBusy) return;
    this.journal.noteGap();
    // Only then may a listener begin a transaction of its own.
    this.doc.once('afterAllTransactions', () => this.merge(() => this.inbox.release()));
  }

  private whileBusy<T>(work: () => T): T {
    const { isBusy } = this;
    this.isBusy = true;
    try {
      return work();
    } finally {
      this.isBusy = isBusy;
    }
  }

  private merge(work: () => void): void {
    this.whileBusy(work);
    if (this.hasNews) this.notify();
  }

  private step(direction: Direction): CRDTMessage | null {
    this.assertWritable();
    const label = this.history.next(direction);
    if (!label) return null;
    const [verb, opposite] = direction === 'undo' ? (['Undo', 'redo'] as const) : (['Redo', 'undo'] as const);
    const description = label.description ? `${verb}: ${label.description}` : verb;
    return this.send(() => (this.history.step(direction), []), opposite, description, label.description);
  }

  /** Makes a message of what `write` does to the document, which adds a step to the stack `added`. */
  private send(
    write: () => readonly Operation[],
    added: Direction,
    description: string | undefined,
    stepName: string | undefined,
  ): CRDTMessage | null {
    this.assertWritable();
    const clockFor = this.writers.before();
    const updates: Uint8Array[] = [];
    const collect = this.doc.on('update', (update) => updates.push(update));
    const ops = this.whileBusy(write);
    this.doc.off('update', collect);
    if (updates.length === 0) return (this.notify(), null);
    const update = Y.mergeUpdates(updates);
    const message = this.message(clockFor(update), this.journal.lamportTime + 1, ops, update, description);
    this.journal.add(message, false);
    this.history.label(added, { lamportTime: message.lamportTime, description: stepName });
    this.state = undefined;
    this.subscriptions.messages.emit(message);
    this.notify();
    return message;
  }

  private message(
    clock: VectorClock,
    lamportTime: number,
    ops: readonly Operation[],
    update: Uint8Array,
    description: string | undefined,
  ): CRDTMessage {
    const { sessionId } = this;
    const message = {
      id: generateUUID(),
      sessionId,
      clock,
      lamportTime,
      timestamp: Date.now(),
      ops,
      update: toBase64(update),
    };
    return typeof description === 'string' ? Object.assign(message, { description }) : message;
  }

  private makeState(): ClientState {
    const { snapshot, lamportTime } = this.journal;
    const [entries, clock] = [this.journal.entries(), once(this.writers.clock())];
    return {
      graph: this.view.graph(),
      get journal() {
        return entries();
      },
      edits: { ops: this.editor.ops },
      get snapshot() {
        return snapshot();
      },
      lamportTime,
      get vectorClock() {
        return clock();
      },
      sessionId: this.sessionId,
    };
  }
}
