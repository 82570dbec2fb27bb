import { expect } from '@playwright/test';
import { WITH_WEBGPU } from '../../support/webgpu';
import { test } from '../harness';
import { picture } from './pictures';
import { openSearch, search } from './search';

test.use(WITH_WEBGPU);

/** What Chromium says of an empty geometry, which random scenes have on purpose. */
const NOTHING_TO_DRAW = /Draw with an? (index|vertex|instance) count of 0 is unusual/;

test('after any changes, the picture of the WebGPU renderer is that of a fresh render', async ({
  page,
  problems,
}) => {
  await search(page, 'WebGPU', 'differenceOf', 30, (dice) => picture(dice, false));
  expect(problems.splice(0).filter((problem) => !NOTHING_TO_DRAW.test(problem))).toEqual([]);
});

test('a colour that changes along with the program can change back in the next frame', async ({ page }) => {
  await openSearch(page, 'WebGPU');
  const template = `<ngt-canvas #canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)">
    <ngt-mesh *canvasContent>
      <ngt-box-geometry />
      <ngt-mesh-basic-material [color]="step() === 1 ? 'blue' : 'red'" [side]="step() ? 2 : 0" />
    </ngt-mesh>
  </ngt-canvas>`;
  const verdict = await page.evaluate((given) => (window as any).search.differenceOf(given, 3), template);
  expect(verdict).toEqual({ fault: null, telling: true });
});

test('an instanced mesh can lose its colours after its material has been replaced', async ({ page }) => {
  await openSearch(page, 'WebGPU');
  const template = `<ngt-canvas #canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)">
    <ng-template canvasContent>
      <ngt-instanced-mesh *args="[undefined, undefined, 3]" [instanceMatrix]="stock.nearInstances"
        [instanceColor]="step() < 2 ? stock.instanceColors : null">
        <ngt-box-geometry [args]="[step() < 2 ? 1 : 2]" />
        @if (step()) { <ngt-mesh-basic-material /> }
      </ngt-instanced-mesh>
    </ng-template>
  </ngt-canvas>`;
  const verdict = await page.evaluate((given) => (window as any).search.differenceOf(given, 3), template);
  expect(verdict).toEqual({ fault: null, telling: true });
});

test('an influence that changes along with the vertices can change back in the next frame', async ({
  page,
}) => {
  await openSearch(page, 'WebGPU');
  const template = `<ngt-canvas #canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)">
    <ngt-mesh *canvasContent [morphTargetInfluences.0]="step() === 1 ? 0 : 0.5">
      <ngt-buffer-geometry>
        <ngt-buffer-attribute attach="attributes.position" *args="[step() ? stock.nearTriangle : stock.farTriangle, 3]" />
        <ngt-buffer-attribute attach="morphAttributes.position.0" *args="[stock.shiftedTriangle, 3]" />
      </ngt-buffer-geometry>
    </ngt-mesh>
  </ngt-canvas>`;
  const verdict = await page.evaluate((given) => (window as any).search.differenceOf(given, 3), template);
  expect(verdict).toEqual({ fault: null, telling: true });
});
