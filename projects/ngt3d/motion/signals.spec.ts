import { DOCUMENT, input, type Signal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { damp, injectSpring } from 'ngt3d/motion';
import { Color, MathUtils, Quaternion, Vector3 } from 'three';
import { fakeDisplay } from '../spec-support/display';
import { rounded, scene } from './spec-support/scene';

const EVEN = { duration: 1, easing: 'linear' } as const;

describe('injectSpring', () => {
  it('follows numbers, tuples and colours with the frames of its canvas, and ends on the very value', async () => {
    const [on, blue] = [signal(false), new Color('blue')];
    let springs!: Signal<any>[];
    const { get, change, pass, expectNoLeaks } = await scene(
      '<ngt-group name="a" [position]="springs[1]()" />',
      () => ({
        springs: (springs = [
          injectSpring(() => (on() ? 4 : 0), EVEN),
          injectSpring(() => [1, on() ? 4 : 0, 0], EVEN),
          injectSpring(() => (on() ? blue : new Color('red')), EVEN),
        ]),
      }),
    );
    on.set(true);
    expect(springs[0]()).toBe(0);
    await change(() => undefined);
    await pass(0.25);
    expect([springs[0](), rounded(get('a').position), rounded(springs[2]())]).toEqual([
      1,
      [1, 1, 0],
      [0.75, 0, 0.25],
    ]);
    await pass(0.75);
    expect(springs[2]()).toBe(blue);
    await change(() => on.set(false));
    await expectNoLeaks();
  });

  it('follows one vector that is set anew each time, also under reduced motion', async () => {
    const [x, goal] = [signal(0), new Vector3()];
    let spring!: Signal<Vector3>;
    const { get, change, pass, store } = await scene('<ngt-group name="a" [position]="spring()" />', () => ({
      spring: (spring = injectSpring(() => goal.setX(x()), EVEN)),
    }));
    await change(() => x.set(4));
    expect(spring().x).toBe(0);
    await pass(1);
    store.update({ reducedMotion: true });
    for (const value of [5, 6]) {
      await change(() => x.set(value));
      expect(get('a').position.x).toBe(value);
    }
  });

  it('gets over a first value that throws', () => {
    const amount = signal<number | null>(null);
    const spring = TestBed.runInInjectionContext(() => injectSpring(() => amount()!.valueOf()));
    expect(spring).toThrow(TypeError);
    amount.set(3);
    TestBed.tick();
    expect(spring()).toBe(3);
  });

  it('reports NaN and bad options, and gets over the first', async () => {
    const x = signal(0);
    let spring!: Signal<number>;
    const { change, pass, takeErrors } = await scene('', () => {
      expect(() => injectSpring(x, { mass: 0 })).toThrow(
        'injectSpring has bad options: mass is a number above 0',
      );
      return { spring: (spring = injectSpring(x, EVEN)) };
    });
    for (const value of [NaN, 2, 4]) await change(() => x.set(value));
    await pass(0.5);
    expect([spring(), takeErrors()]).toEqual([3, ['ngt3d: injectSpring needs finite numbers, not NaN.']]);
  });

  it("moves with the page's frames outside a canvas, and asks for none at rest", () => {
    const display = fakeDisplay();
    const x = signal(0);
    const spring = TestBed.runInInjectionContext(() => injectSpring(x, EVEN));
    TestBed.tick();
    x.set(6);
    TestBed.tick();
    display.refresh(31);
    expect(spring()).toBeCloseTo(3);
    display.refresh(40);
    TestBed.tick();
    display.refresh(2);
    expect([spring(), display.waiting()]).toEqual([6, 0]);
  });

  it('arrives at once on a server, whose document has no frames', () => {
    TestBed.configureTestingModule({
      providers: [{ provide: DOCUMENT, useValue: document.implementation.createHTMLDocument() }],
    });
    const x = signal(0);
    const spring = TestBed.runInInjectionContext(() => injectSpring(x));
    for (const value of [1, 6]) {
      x.set(value);
      TestBed.tick();
      expect(spring()).toBe(value);
    }
  });

  it('reads a required input only once that has a value', () => {
    expect(() => TestBed.runInInjectionContext(() => injectSpring(input.required<number>()))).not.toThrow();
    TestBed.resetTestingModule();
  });
});

describe('damp', () => {
  it("agrees with three's at any frame rate, and arrives", () => {
    let value = 0;
    for (let frame = 0; frame < 12; frame++) value = damp(value, 5, 8, 0.025);
    expect(value).toBeCloseTo(MathUtils.damp(0, 5, 8, 0.3), 12);
    expect([damp(value, 5, 8, 2), damp(NaN, 5, 8, 0.1), damp(1, 5, Infinity, 0)]).toEqual([5, 5, 1]);
  });

  it.each([
    [new Vector3(), new Vector3(1, 2, 3)],
    [new Color('red'), new Color('teal')],
    [new Quaternion(), new Quaternion(0, 0.707, 0, 0.707)],
  ])('moves %j in place, and says when it is there', (current, target) => {
    let frames = 0;
    while (frames < 200 && damp(current, target, 8, 1 / 60)) frames++;
    expect(frames).toBeGreaterThan(50);
    expect(current.toArray()).toEqual(target.toArray());
  });

  it('refuses what it cannot work with', () => {
    expect(() => damp(0, NaN, 8, 0.1)).toThrow('a finite target, not NaN');
    expect(() => damp(0, 1, 0, 0.1)).toThrow('a rate above 0');
    expect(() => damp(0, 1, 8, undefined as never)).toThrow('not undefined');
    expect(() => damp(new Vector3(), [1, 2, 3] as never, 8, 0.1)).toThrow('of one kind');
  });
});
