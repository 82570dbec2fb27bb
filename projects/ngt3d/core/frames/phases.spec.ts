import { signal } from '@angular/core';
import { injectBeforeRender, injectMotion, type NgtFramePhase } from 'ngt3d';
import fc from 'fast-check';
import { TestBed } from '@angular/core/testing';
import { takeLogged } from '../../spec-support/console';
import { fakeDisplay } from '../../spec-support/display';
import { render } from '../../spec-support/render';

const PHASES: NgtFramePhase[] = ['input', 'update', 'physics', 'late', 'render', 'after'];
const ON_DEMAND = { canvas: 'frameloop="demand"' };

describe('phases', () => {
  it('run in their order, each by priority and then by subscription, with the drawing before `after`', async () => {
    const wish = fc.record({
      phase: fc.constantFrom(undefined, ...PHASES),
      priority: fc.integer({ min: -2, max: 0 }),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(wish, { maxLength: 12, size: 'max' }), async (wishes) => {
        TestBed.resetTestingModule();
        const calls: unknown[] = [];
        const { frame, gl } = await render('', () =>
          wishes.forEach((each) => injectBeforeRender(() => calls.push(each), each)),
        );
        gl.render.mockImplementation(() => void calls.push('draw'));
        frame();
        const inPhase = (name: string) =>
          wishes.filter(({ phase = 'update' }) => phase === name).sort((a, b) => a.priority - b.priority);
        const expected = PHASES.flatMap((name): unknown[] =>
          name === 'after' ? ['draw', ...inPhase(name)] : inPhase(name),
        );
        expect(calls.map((call) => wishes.indexOf(call as never))).toEqual(
          expected.map((call) => wishes.indexOf(call as never)),
        );
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  it('leave the drawing to a callback above priority 0, which runs after `late` unless told otherwise', async () => {
    const calls: string[] = [];
    const { frame, gl } = await render('', () => {
      injectBeforeRender(() => calls.push('after'), { phase: 'after' });
      injectBeforeRender(() => calls.push('own drawing'), 1);
      injectBeforeRender(() => calls.push('late'), { phase: 'late' });
    });
    frame();
    expect([calls, gl.render.mock.calls]).toEqual([['late', 'own drawing', 'after'], []]);
  });

  it('warn of a priority that takes the drawing in another phase, and refuse an unknown name', async () => {
    const { frame, gl } = await render('', () => {
      injectBeforeRender(() => undefined, { phase: 'late', priority: 2 });
      expect(() => injectBeforeRender(() => undefined, { phase: 'draw' as never })).toThrow(
        /one of input, .*not "draw"/,
      );
    });
    frame();
    expect(gl.render).not.toHaveBeenCalled();
    expect(takeLogged()).toEqual([expect.stringContaining('late phase has priority 2')]);
  });
});

describe('step', () => {
  it('is delta while frames follow each other, but does not jump after a rest or a stall', async () => {
    const display = fakeDisplay();
    const moving = signal(true);
    let times: number[][] = [];
    const { store } = await render(
      '',
      () =>
        void injectMotion(
          ({ delta, step }) => (times.push([delta, step].map((time) => +time.toFixed(3))), moving()),
        ),
      ON_DEMAND,
    );
    display.refresh();
    times = [];
    display.refresh(1, 100);
    display.refresh(1, 5000);
    moving.set(false);
    display.refresh(1, 20);
    expect(display.waiting()).toBe(0);
    display.refresh(1, 59_990);
    store.snapshot.invalidate();
    display.refresh(1, 10);
    expect(times).toEqual([
      [0.1, 0.1],
      [5, 0.25],
      [0.02, 0.02],
      [60, 0.033],
    ]);
  });

  it('keeps up with a low `fps`', async () => {
    const display = fakeDisplay();
    let total = 0;
    await render('', () => void injectMotion(({ step }) => !!(total += step) || true), {
      canvas: 'frameloop="demand" fps="2"',
    });
    display.refresh(181);
    expect(total).toBeCloseTo(3, 1);
  });

  it('is all of the time that `advance` gives, and the step of a `fixedStep`', async () => {
    const steps: number[] = [];
    const { frame } = await render('', () => {
      injectBeforeRender(({ step }) => steps.push(step), { fixedStep: 4 });
      injectBeforeRender(({ step }) => steps.push(step));
    });
    frame(9);
    expect(steps).toEqual([4, 4, 9]);
  });
});
