import { signal } from '@angular/core';
import { injectNgtRef } from 'ngt3d';
import type { NgtsBounds, NgtsTransformEvent } from 'ngt3d/extras';
import { Box3, Vector3 } from 'three';
import { cube, rounded, stage } from '../spec-support/stage';

const FLAT = { canvasConfiguration: { orthographic: true, camera: { zoom: 50 } } };

describe('cameras', () => {
  it('give the canvas its earlier camera back, in whatever order they go', async () => {
    const [first, second] = [signal(false), signal(false)];
    const { store, change, get } = await stage(
      `<ngts-perspective-camera name="first" [makeDefault]="first()" />
      @if (second()) { <ngts-orthographic-camera name="second" makeDefault /> }`,
      { first, second },
    );
    const own = store.camera();
    await change(() => first.set(true));
    expect(store.camera()).toBe(get('first'));
    await change(() => second.set(true));
    await change(() => first.set(false));
    expect(store.camera()).toBe(get('second'));
    await change(() => second.set(false));
    expect(store.camera()).toBe(own);
  });

  it('follow the size unless given a shape, and keep the viewport true', async () => {
    const fov = signal(90);
    const { store, change, get } = await stage(
      `<ngts-perspective-camera name="eye" makeDefault [fov]="fov()" [position]="[0, 9, 2]" [position.y]="0" />
      <ngts-perspective-camera name="square" aspect="1" [position]="[3, 0, 0]" [lookAt]="0" />
      <ngts-orthographic-camera name="plan" [top]="1" />`,
      { fov },
    );
    expect(store.viewport.height()).toBeCloseTo(4);
    await change(() => store.snapshot.setSize(600, 200));
    expect([get('eye').aspect, get('square').aspect, get('plan').left, get('plan').top]).toEqual([
      3, 1, -300, 1,
    ]);
    expect(rounded(get('square').getWorldDirection(new Vector3()))).toEqual([-1, 0, 0]);

    // As controls would. A change of another input must not undo it.
    get('eye').position.z = 4;
    await change(() => fov.set(60));
    expect(store.viewport.height()).toBeCloseTo(8 * Math.tan(Math.PI / 6));
  });
});

describe('ngts-orbit-controls', () => {
  it('fills its ref and the store, takes flat inputs, and empties both when it goes', async () => {
    const [shown, limit] = [signal(true), signal<number | undefined>(3)];
    let ref: any;
    const { store, change } = await stage(
      `@if (shown()) {
        <ngts-orbit-controls makeDefault [controlsRef]="ref" [target]="[0, 0, 1]" [maxDistance]="limit()" enablePan="false" />
      }`,
      () => ({ shown, limit, ref: (ref = injectNgtRef()) }),
    );
    expect(store.controls()).toBe(ref.nativeElement);
    expect(ref.nativeElement.enablePan).toBe(false);
    expect(rounded(store.camera().position)).toEqual([0, 0, 4]);
    await change(() => limit.set(undefined));
    expect(ref.nativeElement.maxDistance).toBe(Infinity);
    await change(() => shown.set(false));
    expect([store.controls(), ref.nativeElement]).toEqual([null, null]);
  });

  it('moves on to a new camera, with the point that the user has panned to', async () => {
    const other = signal(false);
    const { store, change } = await stage(
      `<ngts-orbit-controls makeDefault [target]="[1, 0, 0]" />
      <ngts-perspective-camera [makeDefault]="other()" [position]="[0, 2, 5]" />`,
      { other },
    );
    (store.controls() as any).target.set(0, 2, 0);
    await change(() => other.set(true));
    expect((store.controls() as any).object).toBe(store.camera());
    expect(rounded(store.camera().getWorldDirection(new Vector3()))).toEqual([0, 0, -1]);
  });

  it('circles by itself, but not for a user who has asked for less motion', async () => {
    const { store, change, advance } = await stage(
      '<ngts-orbit-controls autoRotate [enableDamping]="false" autoRotateSpeed="15" />',
    );
    await advance(1, 1);
    expect(rounded(store.camera().position)).toEqual([-5, 0, 0]);
    await change(() => store.update({ reducedMotion: true }));
    await advance(1, 1);
    expect(rounded(store.camera().position)).toEqual([-5, 0, 0]);
  });
});

describe('ngts-transform-controls', () => {
  const send = (canvas: Element, type: string, x: number) =>
    canvas.dispatchEvent(Object.assign(new MouseEvent(type, { clientX: x, clientY: 150 }), { pointerId: 1 }));

  it('moves a group around its content, and tells each step', async () => {
    const events: [string, NgtsTransformEvent][] = [];
    const { pointer, get, expectNoLeaks } = await stage(
      `<ngts-transform-controls size="2" (start)="log('start', $event)" (change)="log('change', $event)" (end)="log('end', $event)">
        ${cube('name="crate"')}
      </ngts-transform-controls>`,
      { log: (...entry: [string, NgtsTransformEvent]) => events.push(entry) },
      FLAT,
    );
    await pointer.drag({ x: 250, y: 150 }, { x: 350, y: 100 }, { steps: 2, pointerType: 'touch' });
    expect(events.map(([name, { from, to }]) => [name, from.position.x, rounded(to.position)])).toEqual([
      ['start', 0, [0, 0, 0]],
      ['change', 0, [1, 0, 0]],
      ['change', 0, [2, 0, 0]],
      ['end', 0, [2, 0, 0]],
    ]);
    expect(events[0][1].object).toBe(get('crate').parent);
    await expectNoLeaks();
  });

  it('holds a turning camera, and calls the drag off when its object leaves the scene', async () => {
    const shown = signal(true);
    const ended = jest.fn();
    const { canvas, change, advance, store, scene } = await stage(
      `<ngts-orbit-controls autoRotate />
      @if (shown()) { <ngt-group>${cube('[ref]="ref"')}</ngt-group> }
      <ngts-transform-controls [object]="ref" size="2" (end)="ended($event.cancelled, $event.to.position.x)" />`,
      () => ({ shown, ended, ref: injectNgtRef() }),
      FLAT,
    );
    send(canvas, 'pointerdown', 250);
    send(canvas, 'pointermove', 300);
    await advance(1, 5);
    expect(rounded(store.camera().position)).toEqual([0, 0, 5]);

    await change(() => shown.set(false));
    expect(ended.mock.calls).toEqual([[true, 0]]);
    expect(scene.children.filter((child) => child.visible && 'isTransformControlsRoot' in child)).toEqual([]);
    await advance(1, 5);
    expect(store.camera().position.x).not.toBeCloseTo(0);
  });
});

describe('ngts-bounds', () => {
  const SQUARE_VIEW = { canvasConfiguration: { camera: { fov: 90 } } };

  it('waits for content, and with observe flies to what comes later', async () => {
    const places = signal<number[]>([]);
    const ended = jest.fn();
    const { store, change, advance } = await stage(
      `<ngts-orbit-controls />
      <ngts-bounds observe margin="2" duration="1" (end)="ended()">
        @for (y of places(); track y) { ${cube('[position]="[7, y, 0]"')} }
        ${cube('[visible]="false" [position.x]="99"')} <ngts-grid />
      </ngts-bounds>`,
      { places, ended },
      SQUARE_VIEW,
    );
    expect(rounded(store.camera().position)).toEqual([0, 0, 5]);
    await change(() => places.set([0]));
    expect(rounded(store.camera().position)).toEqual([7, 0, 1.5]);
    await change(() => places.set([0, 4]));
    await advance(1, 0.5);
    expect(rounded(store.camera().position)).toEqual([7, 1, 3.5]);
    await advance(1, 0.5);
    expect(rounded(store.camera().position)).toEqual([7, 2, 5.5]);
    expect(rounded(store.camera().getWorldDirection(new Vector3()))).toEqual([0, 0, -1]);
    expect(ended).toHaveBeenCalledTimes(2);
  });

  it('zooms an orthographic camera, yields to the user, and gives back the clipping planes', async () => {
    const clip = signal(true);
    let bounds!: NgtsBounds;
    const { store, change, advance, pointer } = await stage(
      `<ngts-orbit-controls />
      <ngts-bounds #bounds margin="1" [clip]="clip()">${cube('[scale]="[8, 1, 1]" (created)="keep(bounds)"')}</ngts-bounds>`,
      { clip, keep: (part: NgtsBounds) => (bounds = part) },
      FLAT,
    );
    expect(store.camera().zoom).toBeCloseTo(400 / 8);
    expect(store.camera().far).not.toBe(1000);
    expect(bounds.frame(new Box3())).toBe(false);
    expect(bounds.frame(new Box3(new Vector3(-1, -1, 0), new Vector3(1, 1, 0)), 1)).toBe(true);
    await advance(1, 0.5);
    await pointer.click({ x: 5, y: 5 });
    await advance(1, 0.5);
    expect(store.camera().zoom).toBeCloseTo((50 + 150) / 2);
    await change(() => clip.set(false));
    expect([store.camera().near, store.camera().far]).toEqual([0.1, 1000]);
  });
});
