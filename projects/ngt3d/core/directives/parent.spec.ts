import { effect, ElementRef, signal } from '@angular/core';
import { injectNgtRef } from 'ngt3d';
import * as THREE from 'three';
import { disposals, names, render } from '../../spec-support/render';

describe('*parent', () => {
  it('mounts by name once there is such an object, and follows its replacement', async () => {
    const version = signal(0);
    const { scene, get, change } = await render(
      `<ngt-mesh *parent="'host'" name="guest"><ngt-box-geometry /></ngt-mesh>
      @if (version()) { <ngt-group *args="[version()]" name="host"><ngt-group name="own" /></ngt-group> }`,
      { version },
    );
    expect(names(scene)).toEqual([]);
    for (const next of [1, 2]) {
      await change(() => version.set(next));
      expect([names(scene), names(get('host'))]).toEqual([['host'], ['own', 'guest']]);
    }
    const disposed = disposals(get('guest').geometry);
    await change(() => version.set(0));
    await change();
    expect([names(scene), disposed.mock.calls.length]).toEqual([[], 1]);
  });

  it('finds an object that is added by hand', async () => {
    const { scene, change, frame } = await render(`<ngt-group *parent="'hand'" name="guest" />`);
    const hand = Object.assign(new THREE.Group(), { name: 'hand' });
    scene.add(hand);
    await change(() => frame());
    expect(names(hand)).toEqual(['guest']);
  });

  it('takes an object, a ref or a signal, and moves the same element between them', async () => {
    const [a, b, c] = [0, 1, 2].map(() => new THREE.Group());
    const parent = signal<unknown>(a);
    const { change } = await render(`<ngt-group *parent="parent()" />`, { parent });
    const [guest] = a.children;
    await change(() => parent.set(new ElementRef(b)));
    expect(guest.parent).toBe(b);
    await change(() => parent.set(signal(c)));
    expect([a, b, c].map(({ children }) => children.indexOf(guest))).toEqual([-1, -1, 0]);
  });

  it('attaches a material to its parent', async () => {
    const on = signal(true);
    const { get, change } = await render(
      `<ngt-mesh #m name="m" /> @if (on()) { <ngt-mesh-normal-material *parent="m" /> }`,
      { on },
    );
    expect(get('m').material.type).toBe('MeshNormalMaterial');
    await change(() => on.set(false));
    expect(get('m').material.type).toBe('MeshBasicMaterial');
  });

  it('refuses to mount content inside itself', async () => {
    const parent = signal<unknown>('host');
    const { get, change, takeErrors } = await render(
      `<ngt-group name="host" /><ngt-group *parent="parent()" name="guest"><ngt-group name="inner" /></ngt-group>`,
      { parent },
    );
    await change(() => parent.set(get('inner')));
    expect([takeErrors(), names(get('host'))]).toEqual([
      [expect.stringContaining('"inner", which is part of it')],
      ['guest'],
    ]);
  });
});

describe('injectNgtRef', () => {
  it('holds the object of the live element, and tells effects', async () => {
    const first = signal<boolean | null>(true);
    const seen: unknown[] = [];
    const { change } = await render(
      `@if (first() === false) { <ngt-group name="b" [ref]="ref" /> } @if (first()) { <ngt-group name="a" [ref]="ref" /> }`,
      () => {
        const ref = injectNgtRef<THREE.Group>();
        effect(() => seen.push(ref.nativeElement?.name));
        return { ref, first };
      },
    );
    for (const next of [false, true, null]) await change(() => first.set(next));
    expect(seen).toEqual([undefined, 'a', 'b', 'a', undefined]);
  });
});
