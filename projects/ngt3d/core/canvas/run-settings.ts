// One effect for each input, so that a change to one never undoes what the scene has set for another.
import { effect, type Signal, untracked } from '@angular/core';
import { resolveRef } from '../directives/ref';
import { computeBy } from '../pointer/event-manager';
import type { CanvasInputs } from './options';
import type { Stage } from './stage';

const PREFIXES = ['offset', 'client', 'page', 'layer', 'screen'];

export function followLoopSettings(
  inputs: CanvasInputs,
  { store, loop }: Stage,
  deviceRatio: Signal<number>,
): void {
  effect(() => store.snapshot.setFrameloop(inputs.frameloop()));
  effect(() => loop.setFps(inputs.fps()));
  effect(() => {
    deviceRatio();
    store.snapshot.setDpr(inputs.dpr() ?? [1, 2]);
  });
  const defaults = store.snapshot.performance;
  effect(() => store.update({ performance: { ...defaults, ...inputs.performance() } }));
}

export function followPointerSettings(
  inputs: CanvasInputs,
  { store, dispatcher }: Stage,
  host: HTMLElement,
): void {
  const defaults = store.snapshot.events;
  effect(() => {
    const hits = inputs.hits() ?? 'all';
    if (hits !== 'all' && hits !== 'nearest')
      throw new RangeError(`ngt3d: hits must be all or nearest, not "${hits}".`);
    dispatcher.hits = hits;
  });
  effect((onCleanup) => {
    const [createManager, prefix = 'offset'] = [inputs.events(), inputs.eventPrefix()];
    const source = resolveRef(inputs.eventSource()) ?? host;
    if (!PREFIXES.includes(prefix)) {
      throw new RangeError(`ngt3d: eventPrefix must be one of ${PREFIXES.join(', ')}, not "${prefix}".`);
    }
    untracked(() => {
      const events = { ...defaults, compute: computeBy(prefix), ...createManager?.(store) };
      store.update({ events });
      events.connect?.(source);
      onCleanup(() => events.disconnect?.());
    });
  });
}
