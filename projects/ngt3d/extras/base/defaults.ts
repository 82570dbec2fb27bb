import { untracked } from '@angular/core';
import type { NgtState, SignalState } from 'ngt3d';

type Field = 'camera' | 'controls';
type Store = SignalState<NgtState>;

/** For each store and field: what was there at first, and then each claim that still stands. */
const stacks = /* @__PURE__ */ new WeakMap<Store, Partial<Record<Field, { value: unknown }[]>>>();

/** Puts a camera or controls in the store. The result takes it out, whatever has come or gone since. */
export function makeDefault<Key extends Field>(store: Store, field: Key, value: NgtState[Key]): () => void {
  const fields = stacks.get(store) ?? {};
  stacks.set(store, fields);
  const stack = (fields[field] ??= [{ value: store.snapshot[field] }]);
  const claim = { value };
  const showLatest = (): void => untracked(() => store.update({ [field]: stack.at(-1)?.value }));
  stack.push(claim);
  showLatest();
  return () => {
    stack.splice(stack.indexOf(claim), 1);
    if (store.snapshot[field] === value) showLatest();
    if (stack.length === 1) delete fields[field];
  };
}
