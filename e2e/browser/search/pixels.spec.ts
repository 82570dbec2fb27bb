import { expect } from '@playwright/test';
import { test } from '../harness';
import { picture } from './pictures';
import { openSearch, search } from './search';

test('after any changes, the picture on demand is that of a fresh render', ({ page }) =>
  search(page, 'WebGL', 'differenceOf', 100, (dice) => picture(dice, true)));

test('text shows a map that its material gets later', async ({ page }) => {
  await openSearch(page, 'WebGL');
  const template = `<ngt-canvas #canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)">
    <ngts-text *canvasContent text="Ho" fontSize="3">
      <ngt-mesh-basic-material [map]="step() ? stock.stripes : null" />
    </ngts-text>
  </ngt-canvas>`;
  const verdict = await page.evaluate((given) => (window as any).search.differenceOf(given, 2), template);
  expect(verdict).toEqual({ fault: null, telling: true });
});

test('the map of a text follows a change of linear', async ({ page }) => {
  await openSearch(page, 'WebGL');
  const template = `<ngt-canvas #canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)" [linear]="!step()">
    <ngts-text *canvasContent text="Ho" [fontSize]="3"><ngt-mesh-basic-material [map]="stock.stripes" /></ngts-text>
  </ngt-canvas>`;
  const verdict = await page.evaluate((given) => (window as any).search.differenceOf(given, 2), template);
  expect(verdict).toEqual({ fault: null, telling: true });
});

test('text takes a colour as three numbers', async ({ page }) => {
  await openSearch(page, 'WebGL');
  const template = `<ngt-canvas #canvas frameloop="demand" dpr="1" [gl]="gl" (created)="keep(canvas.store)">
    <ngts-text *canvasContent text="Ho" [fontSize]="3" [color]="step() ? [1, 0.8, 0.1] : 'green'" />
  </ngt-canvas>`;
  const verdict = await page.evaluate((given) => (window as any).search.differenceOf(given, 2), template);
  expect(verdict).toEqual({ fault: null, telling: true });
});
