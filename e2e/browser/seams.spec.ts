import { expect } from '@playwright/test';
import { FLAT_VIEW, square, test } from './harness';

test.use({ kits: ['parts'] });

const ON_DEMAND = `frameloop="demand" ${FLAT_VIEW}`;

test("elements with Angular's animate.enter and animate.leave come and go", async ({ app, page }) => {
  await app.show(
    `@if (shown()) { ${square('name="class" animate.enter="in" animate.leave="out"')} }
    @if (shown()) { ${square(`name="handler" (animate.enter)="log('enter')" (animate.leave)="leaving.push($event)"`)} }
    @for (name of order(); track name) { <ngt-group [name]="name" animate.leave="out" /> }`,
    {
      canvas: ON_DEMAND,
      prepare: () => share({ shown: signal(true), order: signal(['a', 'b']), leaving: [] }),
    },
  );
  const names = () => page.evaluate(() => created.scene.children.map(({ name }: any) => name).join());
  for (let round = 0; round < 2; round++) {
    await app.set('shown', false);
    await expect.poll(names).toBe('handler,a,b');
    await page.evaluate(() => state.leaving.pop().animationComplete());
    await expect.poll(names).toBe('a,b');
    await app.set('shown', true);
    await expect.poll(names).toBe('class,handler,a,b');
  }
  await app.set('order', ['b', 'a']);
  await expect.poll(names).toBe('class,handler,b,a');
  expect(await app.takeEvents()).toEqual(['enter', 'enter', 'enter']);
});

test('of twenty canvases, those that the browser drops show their fallback, and one warning says why', async ({
  app,
  page,
  problems,
}) => {
  const canvas = `<ngt-canvas style="height: 30px" ${ON_DEMAND}>
    <ng-template canvasContent>${square()}</ng-template>
    <p *canvasFallback="let error">{{ error?.message }}</p>
  </ngt-canvas>`;
  await app.open(`@for (one of many; track $index) { ${canvas} }`, () => share({ many: Array(20).fill(0) }));
  await expect(page.locator('p')).toHaveText(Array(4).fill(/The page has 20 canvases/));
  await expect(page.locator('canvas').first()).toHaveCSS('opacity', '0');
  expect(problems.splice(0).filter((text) => !text.includes('Too many active WebGL contexts'))).toEqual([
    expect.stringContaining('a browser allows only 8 or 16 contexts'),
  ]);
});

test('a render texture inside another is in the first picture', async ({ app }) => {
  const showing = (content: string) => `<ngt-mesh [scale]="9"><ngt-plane-geometry /><ngt-mesh-basic-material>
    <ngts-render-texture frames="1" width="8" height="8"><ng-template renderTextureContent>${content}</ng-template></ngts-render-texture>
  </ngt-mesh-basic-material></ngt-mesh>`;
  await app.show(showing(showing(square('[scale]="9"'))), { canvas: ON_DEMAND });
  await app.expectColor(0.5, 0.5, 0xff0000);
});

test('a drag goes on when the hint that it began on goes', async ({ app, page }) => {
  await app.open(
    `<div #source style="position: relative; width: 400px; height: 300px">
      <ngt-canvas ${ON_DEMAND} [eventSource]="source">
        <ngts-orbit-controls *canvasContent (start)="hint.set(false)" (end)="log('end')" />
      </ngt-canvas>
      @if (hint()) { <div style="position: absolute; inset: 0">Drag to turn</div> }
    </div>`,
    () => share({ hint: signal(true) }),
  );
  await page.mouse.move(100, 100);
  await page.mouse.down();
  for (const x of [120, 300, 600]) {
    await page.mouse.move(x, 100, { steps: 2 });
    await app.frames(2);
  }
  expect(await app.takeEvents()).toEqual([]);
  await page.mouse.up();
  expect(await app.takeEvents()).toEqual(['end']);
});

for (const [name, side, wrapS] of [
  ['a larger image', 8, 1001],
  ['an image of the same size, when they wrap differently', 2, 1000],
] as const) {
  test(`a texture and its clone both show ${name}`, async ({ app, page }) => {
    const showing = (x: number, map: string) =>
      `<ngt-mesh [position.x]="${x}"><ngt-plane-geometry /><ngt-mesh-basic-material ${map} /></ngt-mesh>`;
    await app.show(
      showing(-2, `[map]="clone" [map.wrapS]="${wrapS}"`) + showing(2, '[map]="map" [map.image]="image()"'),
      {
        canvas: ON_DEMAND,
        prepare: () => {
          const paint = (width: number, fillStyle: string) => {
            const canvas = Object.assign(document.createElement('canvas'), { width, height: width });
            Object.assign(canvas.getContext('2d')!, { fillStyle }).fillRect(0, 0, width, width);
            return canvas;
          };
          const map = new THREE.CanvasTexture(paint(2, 'red'));
          share({ paint, map, clone: map.clone(), image: signal(undefined) });
        },
      },
    );
    for (const x of [0.25, 0.75]) await app.expectColor(x, 0.5, 0xff0000);
    await page.evaluate((width) => state.image.set(state.paint(width, 'blue')), side);
    for (const x of [0.25, 0.75]) await app.expectColor(x, 0.5, 0x0000ff);
  });
}
