// What is drawn on the way. The picture at rest is the business of the search of pixels.
import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { WITH_WEBGPU } from '../../support/webgpu';
import { FLAT_VIEW, type Harness, HEIGHT, square, test, WIDTH } from '../harness';

test.use({ ...WITH_WEBGPU, kits: ['motion', 'batch', 'parts', 'loading'] });

const EVEN = `[transition]="{ duration: 1, easing: 'linear' }"`;
const BY_HAND = `${FLAT_VIEW} frameloop="never"`;

/** Runs a frame of this length, and one of none for what that has removed. */
function pass(page: Page, seconds: number) {
  return page.evaluate(async (step) => {
    for (const length of [step, 0]) {
      await nextFrames(1);
      created.advance(created.clock.elapsedTime + length);
    }
  }, seconds);
}

const colorAt = (app: Harness, x: number, y: number, hex: number) =>
  app.expectColor(0.5 + (x * 50) / WIDTH, 0.5 - (y * 50) / HEIGHT, hex);

for (const renderer of ['WebGL', 'WebGPU']) {
  test(`${renderer} draws a static batch, instances and a fade on their way`, async ({ app, page }) => {
    await app.show(
      `<ngt-color *args="['black']" attach="background" />
      <ngt-batch static>
        ${square(`${EVEN} [position]="[on() ? 3 : -3, 2, 0]"`)}
        ${square('[position]="[-3, 0, 0]"', `${EVEN} [color]="on() ? 'blue' : 'red'"`)}
        @if (!on()) { ${square(`${EVEN} [position]="[3, 0, 0]" [leave]="{ 'position.y': -4 }"`)} }
      </ngt-batch>
      @if (!on()) {
        ${square('', `${EVEN} color="lime" [leave]="{ opacity: 0 }"`)}
        <ngt-instances ${EVEN} [items]="[1]" [position]="[-3, -2, 0]" [leave]="{ 'position.x': 3 }">
          <ngt-plane-geometry /><ngt-mesh-basic-material color="yellow" />
        </ngt-instances>
      }`,
      {
        canvas: `${BY_HAND} ${renderer === 'WebGPU' ? '[gl]="gl"' : ''}`,
        prepare: () => share({ on: signal(false), gl: (window as any).lazyWebGPU }),
      },
    );
    await page.waitForFunction('window.created');
    await pass(page, 0);
    await app.set('on', true);
    await pass(page, 0.5);
    await colorAt(app, 0, 2, 0xff0000);
    await colorAt(app, -3, 0, 0xbc00bc);
    await colorAt(app, 3, -2, 0xff0000);
    await colorAt(app, 0, -2, 0xffff00);
    // The WebGPU renderer blends in linear light.
    await colorAt(app, 0, 0, renderer === 'WebGPU' ? 0x00bc00 : 0x008000);
    await pass(page, 0.5);
    for (const y of [0, -2]) await colorAt(app, 0, y, 0);
    await colorAt(app, 3, 2, 0xff0000);
  });
}

test('a model and a text are whole while they leave, and leave nothing on the GPU', async ({ app, page }) => {
  await page.route('**/robot.glb', (route) =>
    route.fulfill({ body: readFileSync('apps/gallery/public/models/generated/robot.glb') }),
  );
  await app.show(
    `<ngt-ambient-light />
    @if (on()) {
      <ngt-group ${EVEN} [leave]="{ 'position.z': 1 }">
        <ngts-gltf src="robot.glb" clip="Wave" speed="0" fade="0" (loaded)="log('loaded')" />
        <ngts-text text="Ho" color="red" [position.x]="-2" (synced)="log('synced')" />
        <ngts-line [points]="[[2, 0], [2, 2]]" color="blue" />
      </ngt-group>
    }`,
    { canvas: BY_HAND, prepare: () => share({ on: signal(true) }) },
  );
  await page.waitForFunction(() => events.includes('loaded') && events.includes('synced'));
  await page.evaluate(() => (window as any).app.whenStable());
  await pass(page, 0.1);
  const memory = () => page.evaluate(() => ({ ...created.gl.info.memory }));
  const [picture, before] = [await app.picture(), await memory()];
  expect(picture.find(([red, green]) => red < 250 || green < 250).share).toBeGreaterThan(0.02);
  await app.set('on', false);
  expect(await memory()).toEqual(before);
  await pass(page, 0.5);
  expect((await app.picture()).differenceFrom(picture)).toBe(0);
  await pass(page, 0.5);
  expect((await memory()).geometries).toBe(0);
  expect((await memory()).textures).toBeLessThan(before.textures);
});

test('on demand it goes on through a lost context, and then rests', async ({ app, page, problems }) => {
  await app.show(
    `${square('transition [position.x]="on() ? 2 : 0" (settled)="log(1)"')}
    @if (!on()) { ${square('[position.x]="-2" [leave]="{ scale: 0 }"')} }`,
    { canvas: `${FLAT_VIEW} frameloop="demand"`, prepare: () => share({ on: signal(false) }) },
  );
  await app.set('on', true);
  const loss = await page.evaluateHandle(() => created.gl.getContext().getExtension('WEBGL_lose_context'));
  await loss.evaluate((extension) => extension.loseContext());
  await page.waitForFunction(() => events.length === 1 && created.scene.children.length === 1);
  await loss.evaluate((extension) => extension.restoreContext());
  await colorAt(app, 2, 0, 0xff0000);
  const frame = () => page.evaluate(() => created.gl.info.render.frame);
  const drawn = await frame();
  await app.frames(5);
  expect(await frame()).toBe(drawn);
  expect(problems.splice(0).filter((problem) => !/CONTEXT_LOST/.test(problem))).toEqual([]);
});
