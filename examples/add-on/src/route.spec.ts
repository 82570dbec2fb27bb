import { Component, signal } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { drawingOf, inputOf } from 'ngt3d/kit';
import { NgtTestBed } from 'ngt3d/testing';
import { Ray, Vector3 } from 'three';
import { AcmeRoute } from './route';

const LOADED = {
  'corner.txt': [new Vector3(0, 0, 0), new Vector3(2, 0, 0), new Vector3(2, 0, 0), new Vector3(2, 2, 0)],
  'gone.txt': new Error('the server answered 404'),
};

@Component({
  imports: [NGT_ELEMENTS, AcmeRoute],
  template: `
    <acme-route [url]="url()" [position.x]="-1" [visible]="visible()" [(at)]="at">
      <ngt-mesh name="cart" (click)="clicks = clicks + 1"><ngt-box-geometry /></ngt-mesh>
    </acme-route>
    <ngt-mesh name="corner" [position.x]="1"><ngt-sphere-geometry *args="[0.1]" /></ngt-mesh>
  `,
})
class Railway {
  readonly url = signal('corner.txt');
  readonly at = signal(0);
  readonly visible = signal(true);
  clicks = 0;
}

async function render() {
  const bed = NgtTestBed.create(Railway, { loaded: LOADED });
  await bed.whenStable();
  await bed.advance(1);
  const cart = () => bed.getByName('cart').getWorldPosition(new Vector3()).toArray();
  return { ...bed, railway: bed.sceneGraphComponentRef.instance, cart };
}

it('glides its content to a fraction of the length, and no further than the end', async () => {
  const { railway, cart, advance } = await render();
  expect(cart()).toEqual([-1, 0, 0]);
  railway.at.set(0.75);
  await advance(1, 1 / 60);
  expect(cart()[0]).toBeGreaterThan(-1);
  expect(cart()[0]).toBeLessThan(0);
  await advance(1);
  expect(cart()).toEqual([1, 1, 0]);
  railway.at.set(7);
  await advance(1);
  expect(cart()).toEqual([1, 2, 0]);
});

it('follows a drag of the handle', async () => {
  const { railway, pointer } = await render();
  await pointer.drag('cart', 'corner');
  expect(railway.at()).toBeCloseTo(0.5);
});

it('keeps a click on the handle from what is under it, and has no handle while hidden', async () => {
  const { railway, pointer, advance } = await render();
  await pointer.click('cart');
  expect(railway.clicks).toBe(0);
  railway.visible.set(false);
  await advance(1);
  await pointer.drag('cart', 'corner');
  expect(railway.at()).toBe(0);
});

it('follows a ray, and goes back when the drag is called off', async () => {
  const { railway, store } = await render();
  const rayAt = (x: number, y: number) => new Ray(new Vector3(x, y, 5), new Vector3(0, 0, -1));
  const hand = inputOf(store).createRaySource();
  hand.press(rayAt(-1, 0));
  hand.move(rayAt(1.5, 1));
  expect(railway.at()).toBeCloseTo(0.75);
  hand.leave();
  expect(railway.at()).toBe(0);
});

it('draws the handle after the scene, and leaves the renderer as it was', async () => {
  const { store } = await render();
  const { gl } = store.snapshot;
  const drawn: [string, boolean][] = [];
  jest.spyOn(gl, 'render').mockImplementation(({ type }) => void drawn.push([type, gl.autoClear]));
  drawingOf(store).redraw();
  expect(drawn).toEqual([
    ['Scene', true],
    ['Mesh', false],
  ]);
  expect(gl.autoClear).toBe(true);
});

it('reports a failed load', async () => {
  const { railway, whenStable } = await render();
  railway.url.set('gone.txt');
  await expect(whenStable()).rejects.toThrow('could not load "gone.txt": the server answered 404');
});

it('names a wrong input', async () => {
  const { railway, whenStable } = await render();
  railway.at.set(NaN);
  await expect(whenStable()).rejects.toThrow('<acme-route> needs a number from 0 up for at, not NaN.');
});

it('leaks nothing', async () => {
  const { expectNoLeaks } = await render();
  await expect(expectNoLeaks()).resolves.toBeUndefined();
});
