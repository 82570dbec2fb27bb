// One effect for each input, so that a change to one never undoes what the scene has set for another.
import { type Signal, untracked } from '@angular/core';
import { resolveRef } from '../base/ref';
import { computeBy } from '../input/event-manager';
import type { Stage } from '../stage/stage';
import type { CanvasInputs } from './options';

const PREFIXES = ['offset', 'client', 'page', 'layer', 'screen'];

export function followLoopSettings(inputs: CanvasInputs, stage: Stage, deviceRatio: Signal<number>): void {
  const { store, loop } = stage;
  stage.follow(() => store.snapshot.setFrameloop(inputs.frameloop()));
  stage.follow(() => loop.setFps(inputs.fps()));
  stage.follow(() => {
    deviceRatio();
    store.snapshot.setDpr(inputs.dpr() ?? [1, 2]);
  });
  const defaults = store.snapshot.performance;
  stage.follow(() => {
    const given = Object.entries(inputs.performance() ?? {}).filter(([, value]) => value !== undefined);
    const { max = defaults.max } = inputs.performance() ?? {};
    store.update({ performance: { ...defaults, current: max, ...Object.fromEntries(given) } });
  });
}

export function followPointerSettings(inputs: CanvasInputs, stage: Stage): void {
  const { store, dispatcher, router, host } = stage;
  // A renderer that was passed in may have its canvas elsewhere on the page.
  const picture = router.canvas instanceof Element && !host.contains(router.canvas) ? router.canvas : host;
  const defaults = store.snapshot.events;
  stage.follow(() => {
    const hits = inputs.hits() ?? 'all';
    if (hits !== 'all' && hits !== 'nearest')
      throw new RangeError(`ngt3d: hits must be all or nearest, not "${hits}".`);
    dispatcher.hits = hits;
  });
  stage.follow((onCleanup) => {
    if (inputs.liveHover())
      onCleanup(stage.loop.subscribe(() => dispatcher.refreshHover(), 0, store, 'after'));
  });
  stage.follow((onCleanup) => {
    const [createManager, prefix = 'offset'] = [inputs.events(), inputs.eventPrefix()];
    const source = resolveRef(inputs.eventSource()) ?? picture;
    if (!PREFIXES.includes(prefix)) {
      throw new RangeError(`ngt3d: eventPrefix must be one of ${PREFIXES.join(', ')}, not "${prefix}".`);
    }
    untracked(() => {
      const events = { ...defaults, compute: computeBy(prefix), ...createManager?.(store) };
      store.update({ events });
      router.listenOn(source);
      events.connect?.(source);
      onCleanup(() => {
        events.disconnect?.();
        router.listenOn(undefined);
      });
    });
  });
}
