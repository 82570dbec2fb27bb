import { ɵclassNamed, ɵknownClassNames } from 'ngt3d/renderer';
import { runningStores } from '../canvas/lifecycle';
import { runEffects } from '../frames/ticker';
import type { SignalState } from '../types/signal-state';
import type { NgtState } from '../types/state';
import type { NgtConstructorRepresentation } from '../types/values';

type Store = SignalState<NgtState>;

/** @deprecated The store of each running canvas. Use `injectStore`, or the `store` of the canvas component. */
export const roots: ReadonlyMap<HTMLCanvasElement, Store> = runningStores;

/** @deprecated Runs the callbacks of `addEffect`, `addAfterEffect` or `addTail`. `advance` runs the first two. */
export function flushGlobalEffects(type: 'before' | 'after' | 'tail', time: number): void {
  runEffects(type, time);
}

/** @deprecated The loop of one store, or of all. Use the store's `invalidate` and `advance`. */
export function injectLoop(): {
  loop(time: number): void;
  invalidate(store?: Store, frames?: number): void;
  advance(time: number, runGlobalEffects?: boolean, store?: Store): void;
} {
  const states = (store?: Store): NgtState[] =>
    (store ? [store] : [...roots.values()]).map(({ snapshot }) => snapshot);
  const advance = (time: number, withEffects: boolean, chosen: NgtState[]): void => {
    if (withEffects) runEffects('before', time);
    for (const state of chosen) state.advance(time, false);
    if (withEffects) runEffects('after', time);
  };
  return {
    loop: (time) =>
      advance(
        time,
        true,
        states().filter(({ frameloop }) => frameloop !== 'never'),
      ),
    invalidate: (store, frames) => states(store).forEach((state) => state.invalidate(frames)),
    advance: (time, runGlobalEffects = true, store) => advance(time, runGlobalEffects, states(store)),
  };
}

/** @deprecated The classes that are elements, by name, as they are at this moment. */
export function injectCatalogue(): Record<string, NgtConstructorRepresentation> {
  return Object.fromEntries(ɵknownClassNames().map((name) => [name, ɵclassNamed(name)])) as Record<
    string,
    NgtConstructorRepresentation
  >;
}
