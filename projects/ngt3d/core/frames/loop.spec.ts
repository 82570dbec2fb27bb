import { afterEveryRender, inject, Injector, signal } from '@angular/core';
import { addAfterEffect, addEffect, addTail, beforeRender, injectBeforeRender } from 'ngt3d';
import { fakeDisplay } from '../../spec-support/display';
import { component, render } from '../../spec-support/render';

describe('frame callbacks', () => {
  it('run once a frame by priority, with delta in seconds, for as long as their component lives', async () => {
    const calls: string[] = [];
    const on = signal(true);
    const Part = component(
      'app-part',
      '',
      () => void beforeRender(({ delta }) => calls.push(`part ${delta}`)),
    );
    const { frame, change } = await render(
      `@if (on()) { <app-part /> }`,
      () => {
        injectBeforeRender(() => calls.push('-1'), { priority: -1 });
        injectBeforeRender(() => calls.push('-2'), -2);
        return { on };
      },
      { imports: [Part] },
    );
    for (const expected of [
      ['-2', '-1', 'part 0.5'],
      ['-2', '-1'],
      ['-2', '-1', 'part 0.5'],
    ]) {
      frame(0.5);
      expect(calls.splice(0)).toEqual(expected);
      await change(() => on.set(!on()));
    }
  });

  it('begin only after the next check of their component', async () => {
    const callback = jest.fn();
    let injector!: Injector;
    const { frame, change } = await render('', () => void (injector = inject(Injector)));
    injectBeforeRender(callback, { injector });
    frame();
    expect(callback).not.toHaveBeenCalled();
    await change();
    frame();
    expect(callback).toHaveBeenCalledTimes(1);
  });

  it('take over the drawing while their priority is above 0, and stop when told to', async () => {
    const [priority, callback] = [signal(1), jest.fn()];
    let stop!: () => void;
    const { frame, change, gl } = await render(
      '',
      () => void (stop = injectBeforeRender(callback, { priority })),
    );
    frame();
    expect(gl.render).not.toHaveBeenCalled();
    await change(() => priority.set(0));
    frame();
    stop();
    frame();
    expect([gl.render.mock.calls.length, callback.mock.calls.length]).toEqual([2, 2]);
  });

  it('cause no change detection and get one reused state, which follows the store', async () => {
    const [states, checked] = [new Set(), jest.fn()];
    const widths: number[] = [];
    const { frame, change, store } = await render('', () => {
      afterEveryRender(checked);
      injectBeforeRender((state) => [states.add(state), widths.push(state.size.width)]);
      injectBeforeRender((state) => states.add(state));
    });
    checked.mockClear();
    frame(1);
    frame(1);
    await change();
    expect([states.size, checked.mock.calls.length]).toEqual([1, 0]);
    store.snapshot.setSize(10, 10);
    frame(1);
    expect([widths, store.clock().getElapsedTime()]).toEqual([[400, 400, 10], 3]);
  });

  it('report an error that comes on every frame once, and the rest goes on', async () => {
    const later = jest.fn();
    let count = 0;
    const { frame, takeErrors, gl } = await render('', () => {
      injectBeforeRender(() => {
        throw new Error('same');
      });
      injectBeforeRender(() => {
        throw new Error(`frame ${count++}`);
      });
      injectBeforeRender(later);
    });
    for (let turn = 0; turn < 20; turn++) frame();
    expect(takeErrors()).toEqual(['same', 'frame 0', 'frame 1', 'frame 2']);
    expect([later.mock.calls.length, gl.render.mock.calls.length]).toEqual([20, 20]);
  });

  it('run in whole steps under fixedStep, and leave delta alone for the others', async () => {
    const [steps, others]: number[][] = [[], []];
    const { frame } = await render('', () => {
      injectBeforeRender(({ delta }) => steps.push(delta), { fixedStep: 1 / 60 });
      injectBeforeRender(({ delta }) => others.push(delta));
    });
    const counts = [0.01, 0.01, 0.03, 2].map((seconds) => (frame(seconds), steps.length));
    expect([counts, new Set(steps)]).toEqual([[0, 1, 3, 123], new Set([1 / 60])]);
    expect(others[3]).toBeCloseTo(2);
    expect(() => injectBeforeRender(() => 0, { fixedStep: 0 })).toThrow('fixedStep is in seconds');
  });

  it('include (beforeRender), in the order of priority', async () => {
    const calls: string[] = [];
    const { frame } = await render(
      `<ngt-group name="a" (beforeRender)="log($event)" /><ngt-group name="b" priority="-1" (beforeRender)="log($event)" />`,
      { log: ({ object, state }: any) => calls.push(`${object.name} ${state.delta}`) },
    );
    frame(2);
    expect(calls).toEqual(['b 2', 'a 2']);
  });
});

describe('the loop', () => {
  it('draws on every refresh, or as often as fps allows', async () => {
    const display = fakeDisplay();
    const fps = signal<number | undefined>(undefined);
    const { gl, change } = await render('', { fps }, { canvas: 'frameloop="always" [fps]="fps()"' });
    for (const [cap, expected] of [
      [undefined, 120],
      [30, 60],
      [24, 48],
      [60, 120],
      [200, 120],
    ]) {
      await change(() => fps.set(cap));
      gl.render.mockClear();
      display.refresh(120);
      expect([cap, gl.render.mock.calls.length]).toEqual([cap, expected]);
    }
  });

  it('goes on when what follows a frame throws, and reports that once', async () => {
    const display = fakeDisplay();
    const { gl, store, takeErrors } = await render('', {}, { canvas: 'frameloop="always"' });
    const later = jest.fn();
    const fail = () => {
      throw new Error('after the frame');
    };
    for (const task of [fail, later]) store.snapshot.internal.subscribe(task, 0, store, 'after');
    display.refresh(5);
    expect(takeErrors()).toEqual(['after the frame']);
    expect([later.mock.calls.length, gl.render.mock.calls.length]).toEqual([5, 5]);
  });

  it('drops the time of a long pause for a fixedStep', async () => {
    const display = fakeDisplay();
    const step = jest.fn();
    await render('', () => void injectBeforeRender(step, { fixedStep: 0.1 }), {
      canvas: 'frameloop="always"',
    });
    display.refresh(2, 60_000);
    expect(step).toHaveBeenCalledTimes(10);
  });

  it('on demand, draws once for each kind of change and then asks for nothing', async () => {
    const display = fakeDisplay();
    const [x, color, items, width, on] = [signal(0), signal('red'), signal([1, 2]), signal(1), signal(false)];
    const { gl, change, store } = await render(
      `<ngt-mesh [position.x]="x()"><ngt-box-geometry *args="[width()]" /><ngt-mesh-basic-material [color]="color()" /></ngt-mesh>
      @for (item of items(); track item) { <ngt-group /> }
      <ngt-portal><ng-template portalContent> @if (on()) { <ngt-group /> } </ng-template></ngt-portal>`,
      { x, color, items, width, on },
      { canvas: 'frameloop="demand"' },
    );
    const { invalidate } = store.snapshot;
    const drawsAfter = async (action: () => unknown) => {
      gl.render.mockClear();
      await change(action);
      display.refresh(100);
      expect(display.waiting()).toBe(0);
      return gl.render.mock.calls.length;
    };
    expect(await drawsAfter(() => 'the first frame')).toBe(1);
    expect(await drawsAfter(() => 'nothing')).toBe(0);
    const changes = [
      () => x.set(1),
      () => color.set('blue'),
      () => items.set([2, 1]),
      () => items.set([2]),
      () => width.set(2),
      () => on.set(true),
      () => on.set(false),
      () => [invalidate(), invalidate()],
    ];
    for (const action of changes)
      expect([String(action), await drawsAfter(action)]).toEqual([String(action), 1]);
    expect([await drawsAfter(() => invalidate(5)), await drawsAfter(() => invalidate(500))]).toEqual([5, 60]);
  });

  it('under "never", draws only on advance, until setFrameloop', async () => {
    const display = fakeDisplay();
    const { gl, store } = await render('');
    store.snapshot.invalidate();
    display.refresh(3);
    store.snapshot.advance(1);
    expect(gl.render).toHaveBeenCalledTimes(1);
    store.snapshot.setFrameloop('always');
    display.refresh(3);
    expect(gl.render).toHaveBeenCalledTimes(4);
  });

  it('runs the global effects around a frame, and the tails when it stops', async () => {
    const display = fakeDisplay();
    const calls: string[] = [];
    const stops = [
      addEffect(() => calls.push('before')),
      addAfterEffect(() => calls.push('after')),
      addTail(() => calls.push('tail')),
    ];
    const { store } = await render('', () => void injectBeforeRender(() => calls.push('frame')), {
      canvas: 'frameloop="demand"',
    });
    display.refresh(3);
    stops.forEach((stop) => stop());
    store.snapshot.invalidate();
    display.refresh();
    expect(calls).toEqual(['before', 'frame', 'after', 'tail', 'frame']);
  });

  it('is taken over by an XR session, and given back', async () => {
    const display = fakeDisplay();
    const frames: unknown[] = [];
    const { gl, store } = await render('', () => void injectBeforeRender(({ frame }) => frames.push(frame)), {
      canvas: 'frameloop="always"',
    });
    const xr = Object.assign(new EventTarget(), {
      isPresenting: true,
      enabled: false,
      setAnimationLoop: jest.fn(),
    });
    Object.assign(gl, { xr });
    store.xr().connect();
    xr.dispatchEvent(new Event('sessionstart'));
    display.refresh(3);
    const stops = [addEffect, addAfterEffect].map((add) => add((time) => frames.push(time)));
    xr.setAnimationLoop.mock.calls[0][0](100, 'XR frame');
    stops.forEach((stop) => stop());
    expect([frames.splice(0), xr.enabled]).toEqual([[100, 'XR frame', 100], true]);
    xr.isPresenting = false;
    xr.dispatchEvent(new Event('sessionend'));
    display.refresh();
    expect([frames, xr.enabled]).toEqual([[undefined], false]);
  });
});
