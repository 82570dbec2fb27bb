import { expect } from '@playwright/test';
import { WITH_WEBGPU } from '../../support/webgpu';
import { testLooks } from './looks';
import { FilmSet, SWAP, test } from './set';
import { EVERYTHING, testStack } from './stack';

test.use({ ...WITH_WEBGPU, renderer: 'WebGPU' });

testLooks();
testStack();

test('one template gives one picture, with either renderer and either back end', async ({ page }) => {
  await page.route('**/swap.cube', (route) => route.fulfill({ body: SWAP }));
  const shots = [];
  for (const renderer of ['WebGL', 'WebGPU', 'WebGPU on WebGL 2'] as const) {
    const set = new FilmSet(page, renderer);
    await set.open(EVERYTHING, { signals: { stack: true, on: true, last: true, amount: 0.5 } });
    await page.waitForLoadState('networkidle');
    shots.push(await set.shot());
  }
  expect(shots[1].meanGap(shots[0])).toBeLessThan(2);
  expect(shots[2].meanGap(shots[1])).toBeLessThan(1);
});

test('an effect in GLSL, or a node that fails, is reported and left out', async ({ set, problems }) => {
  const shot = await set.open(
    `<ngt-color *args="['red']" attach="background" />
    <ngtp-effects><ngtp-effect fragment="vec4 effect() {}" /><ngtp-effect [node]="nothing" /><ngtp-color-grade saturation="0" /></ngtp-effects>`,
    { members: () => ({ nothing: () => undefined }) },
  );
  expect(shot.at(0, 0)).toEqual([54, 54, 54]);
  expect(problems.splice(0)).toEqual([
    expect.stringContaining('<ngtp-effect> needs a node under the WebGPU renderer'),
    expect.stringContaining('<ngtp-effect> needs a function that returns a node'),
  ]);
});
