import { asError, Listeners } from './listeners';
import type { Model } from './model/model';
import type { View } from './model/view';
import type { ClientState, CRDTMessage, SceneNode } from './types';

const NO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set();

/** Everyone who listens to one store. */
export class Subscriptions {
  readonly report = (thrown: unknown): void => {
    if (this.errors.size > 0) this.errors.emit(asError(thrown));
    else console.warn(thrown);
  };
  readonly errors = new Listeners<Error>((error) => console.error(error));
  readonly states = new Listeners<ClientState>(this.report);
  readonly messages = new Listeners<CRDTMessage>(this.report);
  readonly destroyed = new Listeners<void>(this.report);
  private readonly changes = new Listeners<ReadonlySet<string>>(this.report);
  private readonly nodes = new Map<string, Listeners<SceneNode | undefined>>();

  /** Tells of every change to the store, with the keys of the nodes that it may have changed. */
  onChange(model: Model, listener: (keys: ReadonlySet<string>) => void): () => void {
    model.touched ??= new Set();
    return this.changes.add(listener);
  }

  onNode(model: Model, view: View, key: string, listener: (node: SceneNode | undefined) => void): () => void {
    model.touched ??= new Set();
    const listeners = this.nodes.get(key) ?? new Listeners<SceneNode | undefined>(this.report);
    this.nodes.set(key, listeners);
    let known = view.node(key);
    const stop = listeners.add((node) => {
      if (node !== known) listener((known = node));
    });
    return () => {
      stop();
      if (listeners.size === 0 && this.nodes.get(key) === listeners) this.nodes.delete(key);
    };
  }

  notify(model: Model, view: View, getState: () => ClientState): void {
    const keys = model.touched?.size ? model.touched : NO_KEYS;
    if (keys.size > 0) model.touched = new Set();
    this.changes.emit(keys);
    if (this.nodes.size > 0) for (const key of keys) this.nodes.get(key)?.emitLatest(() => view.node(key));
    this.states.emitLatest(getState);
  }

  clear(): void {
    for (const group of [this.errors, this.states, this.messages, this.destroyed, this.changes, this.nodes]) {
      group.clear();
    }
  }
}
