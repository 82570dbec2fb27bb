import { inject, signal, ViewContainerRef } from '@angular/core';
import { applyProps, extend } from 'ngt3d';
import { NgtsBillboard } from 'ngt3d/extras';
import { watchTemplates } from 'ngt3d/kit';
import { NGT_MOTION } from 'ngt3d/motion';
import { Color, Euler, MeshBasicMaterial, Object3D, Quaternion, Texture, Vector3 } from 'three';
import { takeLogged } from '../spec-support/console';
import { fakeDisplay } from '../spec-support/display';
import { component, configure, render, show } from '../spec-support/render';
import { cube, LINEAR, rounded, scene } from './spec-support/scene';

describe.each([false, true])('a transition (typed elements: %s)', (typed) => {
  it('shows the first value at once, glides to the next, and ends exactly on it', async () => {
    const [size, settled] = [signal(0.3), jest.fn()];
    const { get, change, advance } = await scene(
      '<ngt-mesh name="a" transition [scale]="size()" (settled)="settled()" />',
      { size, settled },
      { typed },
    );
    const { scale } = get('a');
    expect([scale.x, 'transition' in get('a')]).toEqual([0.3, false]);
    await change(() => size.set(1.7));
    const seen = [scale.x];
    for (let frame = 0; frame < 70; frame++) await advance(1, 1 / 60).then(() => seen.push(scale.x));
    expect(seen[0]).toBe(0.3);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(new Set(seen).size).toBeGreaterThan(30);
    expect(scale.toArray()).toEqual([1.7, 1.7, 1.7]);
    expect(settled).toHaveBeenCalledTimes(1);
  });

  it('glides numbers, colours in any notation, and back to the default for undefined', async () => {
    const [paint, opacity] = [signal<unknown>(0xff0000), signal<number | undefined>(0)];
    const { get, change, pass } = await scene(
      cube('name="a"', `transparent [transition]="${LINEAR}" [color]="paint()" [opacity]="opacity()"`),
      { paint, opacity },
      { typed },
    );
    const { material } = get('a');
    await change(() => (paint.set('blue'), opacity.set(undefined)));
    await pass(0.25);
    expect([...rounded(material.color), material.opacity]).toEqual([0.75, 0, 0.25, 0.25]);
    // A slot must not take a value in flight for the one to go back to.
    await change(() => (paint.set([0, 1, 0]), opacity.set(0.5)));
    await pass(0.5);
    await change(() => (paint.set(null), opacity.set(undefined)));
    await pass(1);
    expect([...material.color.toArray(), material.opacity]).toEqual([1, 1, 1, 1]);
  });

  it('gives each path the options of its longest key, and lets the others jump', async () => {
    const on = signal(0);
    const { get, change, pass } = await scene(
      `<ngt-mesh name="a" [position]="on()" [scale]="on() + 1" [rotation.y]="on()"
        [transition]="{ position: ${LINEAR}, 'position.y': { duration: 2, easing: 'linear', delay: 0.25 }, 'position.z': false }" />
      <ngt-mesh name="b" [position.x]="on()" [scale]="on() + 1" [transition]="{ duration: 1, easing: 'linear', scale: false }" />`,
      { on },
      { typed },
    );
    await change(() => on.set(1));
    await pass(0.5);
    expect(rounded(get('a').position)).toEqual([0.5, 0.125, 1]);
    expect([get('a').scale.x, get('a').rotation.y, get('b').position.x, get('b').scale.x]).toEqual([
      2, 1, 0.5, 2,
    ]);
  });
});

describe('values', () => {
  it('turns by angles through a whole circle, and by a quaternion the shortest way at an even pace', async () => {
    const about = (angle: number) => new Quaternion().setFromEuler(new Euler(0, 0, angle));
    const [angle, turn] = [signal(0), signal(about(-3))];
    const { get, change, pass } = await scene(
      `<ngt-group name="a" [transition]="${LINEAR}" [rotation.z]="angle()" />
      <ngt-group name="b" [transition]="{ rotation: ${LINEAR} }" [quaternion]="turn()" />`,
      { angle, turn },
    );
    await change(() => (angle.set(2 * Math.PI), turn.set(about(1))));
    await pass(0.25);
    expect(get('a').quaternion.angleTo(about(Math.PI / 2))).toBeCloseTo(0);
    expect(get('b').quaternion.angleTo(about(-3 - (2 * Math.PI - 4) / 4))).toBeCloseTo(0, 5);
    await pass(0.75);
    expect([get('a').rotation.z, get('b').quaternion.toArray()]).toEqual([2 * Math.PI, about(1).toArray()]);
  });

  it('leaves the numbers that code drives alone, and sets off from where code has put it', async () => {
    const x = signal(0);
    const { get, change, pass } = await scene(
      `<ngt-group name="a" [transition]="${LINEAR}" [rotation.x]="x()" [position.x]="x()"
        (beforeRender)="$event.object.rotation.y = $event.object.rotation.y + 1" />`,
      { x },
    );
    get('a').position.x = 3;
    await change(() => x.set(1));
    await pass(0.5);
    expect(get('a').position.x).toBe(2);
    await pass(0.5);
    expect(rounded(get('a').rotation)).toEqual([1, 2, 0, 'XYZ']);
  });

  it('never changes a vector or colour that is bound', async () => {
    const [red, blue, far] = [new Color('red'), new Color('blue'), new Vector3(4, 0, 0)];
    const on = signal(false);
    const { get, change, pass } = await scene(
      `<ngt-scene name="a" [transition]="${LINEAR}" [background]="on() ? blue : red" [position]="on() ? far : 0" />`,
      { red, blue, far, on },
    );
    await change(() => on.set(true));
    await pass(0.5);
    expect([get('a').background, red, blue, far].map(rounded).join(' ')).toBe('0.5,0,0.5 1,0,0 0,0,1 4,0,0');
    await pass(0.5);
    expect(get('a').background).toBe(blue);
  });

  it('lets constants and counts jump unless they are named', async () => {
    const on = signal(0);
    const { get, change, pass } = await scene(
      `${cube('name="a" transition [renderOrder]="on()" [layers]="on()" [position.x]="on()"', 'transition [side]="on()" [opacity]="1"')}
      <ngt-group name="b" [transition]="{ renderOrder: ${LINEAR} }" [renderOrder]="on()" />`,
      { on },
    );
    await change(() => on.set(2));
    await pass(0.25);
    const { renderOrder, layers, material } = get('a');
    expect([renderOrder, layers.mask, material.side, get('b').renderOrder]).toEqual([2, 4, 2, 0.5]);
  });

  it('keeps a bouncing scale from turning inside out', async () => {
    const on = signal(1);
    const { get, change, pass } = await scene(
      '<ngt-group name="a" [transition]="{ damping: 4 }" [scale]="on()" [position.x]="on()" />',
      { on },
    );
    await change(() => on.set(0));
    await pass(0.25);
    expect(get('a').position.x).toBeLessThan(-0.3);
    expect(get('a').scale.x).toBe(0);
  });

  it('has three derive again on the way, and compiles no material anew', async () => {
    const on = signal(false);
    const { get, change, pass } = await scene(
      `<ngt-perspective-camera name="eye" [transition]="${LINEAR}" [fov]="on() ? 130 : 50" />
      ${cube('name="a"', `transition [color]="on() ? 'red' : 'blue'"`)}`,
      { on },
    );
    const { version } = get('a').material;
    await change(() => on.set(true));
    const changed = new Set<object>();
    const stop = watchTemplates((object) => changed.add(object));
    await pass(0.5).finally(stop);
    expect(get('eye').projectionMatrix.elements[5]).toBeCloseTo(1);
    expect([changed.has(get('a').material), get('a').material.version]).toEqual([true, version]);
  });

  it('keeps a material transparent until it has faded in', async () => {
    const opacity = signal(0.5);
    const { get, change, pass } = await scene(
      cube('name="a"', `[transition]="${LINEAR}" [opacity]="opacity()" [transparent]="opacity() < 1"`),
      { opacity },
    );
    await change(() => opacity.set(1));
    await pass(0.5);
    expect(get('a').material).toMatchObject({ opacity: 0.75, transparent: true });
    await pass(0.5);
    expect(get('a').material).toMatchObject({ opacity: 1, transparent: false });
  });

  it('takes the swap of a material for no change of the path into it', async () => {
    const [first, second] = [new MeshBasicMaterial({ color: 'lime' }), new MeshBasicMaterial()];
    const [material, paint] = [signal(first), signal('red')];
    const { change, pass } = await scene(
      '<ngt-mesh transition [material]="material()" [material.color]="paint()" />',
      { material, paint },
    );
    await change(() => paint.set('blue'));
    await pass(0.1);
    await change(() => material.set(second));
    expect([first.color, second.color].map(rounded).join(' ')).toBe('0,1,0 0,0,1');
    await pass(2);
    expect([first.color, second.color].map(rounded).join(' ')).toBe('0,1,0 0,0,1');
  });

  it('goes on through new [args], a move in its list and a binding that does not change', async () => {
    const [x, width, order] = [signal(0), signal(1), signal(['a', 'b'])];
    const { get, change, pass } = await scene(
      `@for (name of order(); track name) {
        <ngt-mesh [name]="name" [transition]="${LINEAR}" [position]="[x(), 0, 0 * width()]" [leave]="{ scale: 0 }">
          <ngt-box-geometry [args]="[width()]" />
        </ngt-mesh>
      }`,
      { x, width, order },
      { typed: true },
    );
    await change(() => x.set(1));
    await pass(0.5);
    await change(() => (width.set(2), order.set(['b', 'a'])));
    await pass(0.25);
    expect(['a', 'b'].flatMap((name) => [get(name).position.x, get(name).scale.x])).toEqual([
      0.75, 1, 0.75, 1,
    ]);
  });

  it('jumps for applyProps, and for a change while the transition is off', async () => {
    const [x, on] = [signal(0), signal(true)];
    const { get, change, pass } = await scene(
      '<ngt-group name="a" [transition]="on()" [position.x]="x()" />',
      { x, on },
    );
    await change(() => x.set(1));
    applyProps(get('a'), { 'position.x': 7 });
    await pass(0.1);
    expect(get('a').position.x).toBe(7);
    await change(() => x.set(2));
    await change(() => (on.set(false), x.set(3)));
    await pass(0.1);
    expect(get('a').position.x).toBe(3);
  });

  it('serves a class of your own, projected content and a portal', async () => {
    class Wave extends Object3D {
      height = 0;
    }
    extend({ Wave });
    const x = signal(0);
    const { get, change, pass } = await scene(
      `<ngts-billboard><ngt-wave name="a" [transition]="${LINEAR}" [height]="x()" /></ngts-billboard>
      <ngt-portal><ngt-group *portalContent name="b" [transition]="${LINEAR}" [position.x]="x()" /></ngt-portal>`,
      { x },
    );
    await change(() => x.set(1));
    await pass(0.5);
    expect([get('a').height, get('b').position.x]).toEqual([0.5, 0.5]);
  });
});

describe('parts', () => {
  it('glide their own inputs, on whichever object those end up', async () => {
    const on = signal(0);
    const { get, change, pass, store } = await scene(
      `<ngts-line name="line" [transition]="${LINEAR}" [points]="[]" [position.x]="on()" [color]="on() ? 'blue' : 'red'" />
      <ngts-text name="text" [transition]="${LINEAR}" text="a" [color]="on() ? 255 : 'red'" />
      <ngts-grid name="grid" [transition]="{ cellSize: ${LINEAR} }" [cellSize]="1 + on()" />
      <ngt-instances name="many" [transition]="${LINEAR}" [items]="[1]" [scale]="1 + on()" />
      <ngts-orbit-controls makeDefault [transition]="${LINEAR}" [target]="[on(), 0, 0]" />`,
      { on },
    );
    const target = () => (store.controls() as any).target.x;
    expect([get('line').material.color.r, get('grid').material.uniforms.cellSize.value]).toEqual([1, 1]);
    await change(() => on.set(1));
    await pass(0.5);
    expect([get('line').material.color, get('text').color].map(rounded).join(' ')).toBe(
      '0.5,0,0.5 0.5,0,0.5',
    );
    expect([get('line').position.x, target()]).toEqual([0.5, 0.5]);
    expect([get('many').scale.x, get('grid').material.uniforms.cellSize.value]).toEqual([1.5, 1.5]);
    await pass(0.5);
    expect(get('text').color).toBe(255);
  });

  it('glide what they claim of the scene, and give it back at once', async () => {
    const [on, shown] = [signal(1), signal(true)];
    const {
      scene: root,
      change,
      pass,
    } = await scene(
      `@if (shown()) {
        <ngts-environment [map]="map" [transition]="${LINEAR}" [environmentIntensity]="2 * on()" [rotation]="[0, on(), 0]" />
      }
      <ngt-value attach="backgroundIntensity" [rawValue]="on()" />`,
      { on, shown, map: new Texture() },
    );
    const seen = () => [root.environmentIntensity, root.environmentRotation.y, root.backgroundIntensity];
    expect(seen()).toEqual([2, 1, 1]);
    await change(() => on.set(3));
    await pass(0.5);
    expect(seen()).toEqual([4, 2, 3]);
    await change(() => shown.set(false));
    expect(seen()).toEqual([1, 0, 3]);
  });

  it('measure and aim by where things will come to rest', async () => {
    const [x, point] = [signal(0), signal([0, 0, 0])];
    const { get, change, pass } = await scene(
      `<ngts-center>${cube('name="a" [position.x]="4" [enter]="{ position: 0 }"')}</ngts-center>
      <ngts-perspective-camera name="eye" transition [position]="[x(), 0, 5]" [lookAt]="point()" />`,
      { x, point },
    );
    await change(() => x.set(3));
    await pass(0.05);
    expect(get('a').position.x).toBeLessThan(1);
    await change(() => point.set([3, 0, 0]));
    await pass(3);
    expect(rounded(get('a').getWorldPosition(new Vector3()))).toEqual([0, 0, 0]);
    expect(rounded(get('eye').getWorldDirection(new Vector3()))).toEqual([0, 0, -1]);
  });
});

describe('frames', () => {
  it('are asked for only on the way, with no change detection and no jump after a rest', async () => {
    const display = fakeDisplay();
    const [x, checks] = [signal(0), jest.fn(() => 'a')];
    const { get, change, gl } = await render(
      `<ngt-group [name]="checks()" [transition]="{ duration: 1, easing: 'linear', delay: 0.1 }" [position.x]="x()" />`,
      { x, checks },
      { imports: [NGT_MOTION], canvas: 'frameloop="demand"' },
    );
    display.refresh(3);
    display.refresh(1, 60_000);
    await change(() => x.set(1));
    const [checked, drawn] = [checks.mock.calls.length, gl.render.mock.calls.length];
    display.refresh(35);
    expect(get('a').position.x).toBeCloseTo(0.5);
    await change(() => display.refresh(100));
    expect([get('a').position.x, display.waiting(), checks.mock.calls.length]).toEqual([1, 0, checked]);
    expect(gl.render.mock.calls.length - drawn).toBe(65);
  });

  it('are drawn by each canvas that binds a shared material', async () => {
    const display = fakeDisplay();
    const [material, opacity] = [new MeshBasicMaterial({ transparent: true }), signal(0)];
    const content = component(
      'app-shared',
      `<ngt-mesh [material]="material" [transition]="${LINEAR}" [material.opacity]="opacity()" />`,
      { material, opacity },
      [NGT_MOTION],
    );
    configure();
    const canvases = [await show(content, 'frameloop="demand"'), await show(content, 'frameloop="demand"')];
    const drawn = canvases.map(({ gl }) => {
      const values: number[] = [];
      gl.render.mockImplementation(() => void values.push(material.opacity));
      return values;
    });
    display.refresh(3);
    await canvases[0].change(() => opacity.set(1));
    display.refresh(70);
    expect([...drawn.map((values) => values.at(-1)), display.waiting()]).toEqual([1, 1, 0]);
    for (const values of drawn) expect(new Set(values).size).toBeGreaterThan(55);
  });

  it('are not needed under reduced motion, even if that begins on the way', async () => {
    const [x, shown, settled] = [signal(0), signal(false), jest.fn()];
    const { get, has, change, pass, store } = await scene(
      `<ngt-group name="a" transition [position.x]="x()" (settled)="settled()" />
      @if (shown()) { <ngt-group name="b" [enter]="{ scale: 0 }" [leave]="{ scale: 0 }" /> }`,
      { x, shown, settled },
    );
    await change(() => x.set(1));
    store.update({ reducedMotion: true });
    await pass(0.01);
    expect(get('a').position.x).toBe(1);
    await change(() => (x.set(2), shown.set(true)));
    expect([get('a').position.x, get('b').scale.x, settled.mock.calls.length]).toEqual([2, 1, 2]);
    await change(() => shown.set(false));
    expect(has('b')).toBe(false);
  });

  it('send settled once when the last value arrives, and a handler may set the next off', async () => {
    const [x, settled] = [signal(0), jest.fn()];
    const { get, change, pass } = await scene(
      `<ngt-group name="a" [transition]="{ position: ${LINEAR}, scale: { duration: 2 } }"
        [position.x]="x()" [scale]="x()" (settled)="settled(); x.set(3)" />`,
      { x, settled },
    );
    await change(() => x.set(1));
    await pass(1.5);
    expect(settled).not.toHaveBeenCalled();
    await pass(0.5);
    await pass(0.5);
    expect([settled.mock.calls.length, get('a').position.x]).toEqual([1, 2]);
  });
});

describe('mistakes', () => {
  it.each([
    ['{ duration: -1 }', 'duration is a number of seconds from 0 up, not -1'],
    ['{ scale: { stiffness: 0 / 0 } }', 'for "scale", stiffness is a number above 0, not NaN'],
    ['{ damping: 0 }', 'damping is a number above 0, not 0'],
    ['{ duration: 1, mass: 2 }', 'duration is for a tween and mass for a spring'],
    ["{ easing: 'linear' }", 'easing needs a duration'],
    ["{ duration: 1, easing: 'bounce' }", 'easing is one of linear, ease,'],
    ['{ duration: 1, easing: [2, 0, 1, 1] }', 'with each x from 0 to 1'],
    ['{ scale: { durration: 1 } }', '"durration" is no option'],
    ['{ durration: 1 }', '"durration" is no option'],
    ["'scale 1s'", 'it takes a record'],
  ])('%s is reported, and the value jumps', async (options, message) => {
    const x = signal(1);
    const { get, change, takeErrors } = await scene(
      `<ngt-group name="a" [transition]="${options}" [scale]="x()" />`,
      { x },
    );
    await change(() => x.set(2));
    const errors = takeErrors();
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect(errors[0]).toContain('ngt3d: <ngt-group> in Scene has a bad transition');
    expect(get('a').scale.x).toBe(2);
  });

  it('gets over NaN, Infinity and an easing that fails', async () => {
    const x = signal(0);
    const { get, change, pass, takeErrors } = await scene(
      `<ngt-group name="a" transition [position.x]="x()" />
      <ngt-group name="b" [transition]="{ duration: 1, easing: broken }" [position.x]="x() === 3 ? 1 : 0" />`,
      { x, broken: () => NaN },
    );
    await change(() => x.set(NaN));
    expect(takeErrors()).toEqual(['ngt3d: <ngt-group> in Scene cannot glide "position" to NaN.']);
    for (const value of [Infinity, 3]) await change(() => x.set(value));
    await pass(0.1);
    expect([get('a').position.x, get('b').position.x]).toEqual([3, 1]);
    expect(takeErrors()).toEqual([expect.stringContaining('has to give a finite number, not NaN')]);
  });

  it.each(['true', LINEAR])(
    'lets the others go on if a setter refuses a value on the way: %s',
    async (timing) => {
      class Picky extends Object3D {
        #level = 0;
        get level() {
          return this.#level;
        }
        set level(level) {
          if (!Number.isInteger(level)) throw new Error('Whole levels only.');
          this.#level = level;
        }
      }
      const [x, picky] = [signal(0), new Picky()];
      const { get, change, pass, takeErrors } = await scene(
        `<ngt-primitive *args="[picky]" [transition]="${timing}" [level]="x()" />
      <ngt-group name="a" [transition]="${LINEAR}" [position.x]="x()" />`,
        { x, picky },
      );
      await change(() => x.set(1));
      await pass(0.25);
      expect([picky.level, get('a').position.x, takeErrors()]).toEqual([1, 0.25, ['Whole levels only.']]);
    },
  );

  it('names a bad value that has no JSON, and lets the others enter', async () => {
    const loop: Record<string, unknown> = {};
    loop['loop'] = loop;
    const { get, takeErrors } = await scene(
      `<ngt-group [enter]="{ position: loop, 'scale.x': big, 'scale.y': object }" />
      <ngt-group name="a" [enter]="{ scale: 0 }" />`,
      { loop, big: BigInt(1), object: new Object3D() },
    );
    expect(takeErrors().map((message) => message.split('the value ')[1])).toEqual([
      'an instance of Object.',
      '1n.',
      'an instance of Object3D.',
    ]);
    expect(get('a').scale.x).toBe(0);
  });

  it('reports a pose that is none', async () => {
    const { get, takeErrors } = await scene(
      `<ngt-group name="a" [enter]="{ scale: 0 / 0, position: 'up' }" /><ngt-group leave="scale" />`,
    );
    expect(takeErrors()).toEqual([
      expect.stringContaining('takes a record for leave'),
      expect.stringContaining('cannot give "scale" the value NaN'),
      expect.stringContaining('cannot give "position" the value "up"'),
    ]);
    expect(get('a').scale.x).toBe(1);
  });

  it.each([
    [cube('transition [visible]="true"', '[color]="1"'), 'binds nothing that it could glide'],
    [cube('[transition]="{ scale: true }" [position]="1"'), 'binds nothing that it could glide'],
    [cube('[transition]="{ color: true }"'), 'no such property.\nDid you mean "material.color"?'],
    [cube('[leave]="{ opacity: 0 }"'), 'Did you mean "material.opacity"?'],
    [cube('[enter]="{ visible: false }"'), 'has "visible" in enter, but no number'],
    ['<ngts-float transition [speed]="2" />', 'bind an injectSpring'],
    ['<ngts-orbit-controls [leave]="{ target: 1 }" />', 'no element that could stay'],
    ['<div transition></div>', '<div> has no three.js object to move'],
  ])('%s gets a warning', async (template, warning) => {
    await scene(template);
    expect(takeLogged()).toEqual([expect.stringContaining(warning)]);
  });

  it.each(['transition', '[transition]="{}"', '[leave]="{ scale: 0 }"'])(
    '%s without the import gets a warning',
    async (attribute) => {
      await render(`<ngt-mesh ${attribute} />`);
      expect(takeLogged()).toEqual([expect.stringContaining("import NGT_MOTION from 'ngt3d/motion'")]);
    },
  );

  it('so does a part without the import', async () => {
    await render('<ngts-billboard transition />', {}, { imports: [NgtsBillboard] });
    expect(takeLogged()).toEqual([expect.stringContaining("import NGT_MOTION from 'ngt3d/motion'")]);
  });

  it('a component that is made outside change detection gets none, and its first values do not glide', async () => {
    const Crate = component('app-crate', '<ngt-group name="a" transition [scale]="3" />', {}, [NGT_MOTION]);
    let container!: ViewContainerRef;
    const { get, change } = await scene('', () => ({ container: (container = inject(ViewContainerRef)) }));
    container.createComponent(Crate);
    await Promise.resolve();
    await change(() => undefined);
    expect([get('a').scale.x, takeLogged()]).toEqual([3, []]);
  });
});
