import { expect } from '@playwright/test';
import { FLAT_VIEW, Harness, test } from './harness';

const MESH = `<ngt-mesh (click)="log('hit')"><ngt-plane-geometry [args]="[width(), 1]" /><ngt-mesh-basic-material color="red" /></ngt-mesh>`;
const prepare = () => share({ width: signal(1) });

/** Counts the buffers that the context has. */
function countBuffers() {
  const { prototype } = WebGL2RenderingContext;
  const { createBuffer, deleteBuffer } = prototype;
  const page = Object.assign(window, { buffers: 0 });
  prototype.createBuffer = function () {
    page.buffers++;
    return createBuffer.call(this);
  };
  prototype.deleteBuffer = function (buffer) {
    page.buffers--;
    deleteBuffer.call(this, buffer);
  };
}

test('new [args] show on demand and are hit, and the old buffers are freed', async ({ page }) => {
  const app = new Harness(page, [], true);
  await page.addInitScript(countBuffers);
  await app.show(MESH, { canvas: `${FLAT_VIEW} frameloop="demand"`, prepare });
  const buffers = () => page.evaluate(() => (window as any).buffers);
  const before = await buffers();
  expect(before).toBeGreaterThan(0);
  for (const width of [6, 1, 2, 5]) {
    await app.set('width', width);
    await app.expectColor(0.75, 0.5, width > 4 ? 0xff0000 : 0xffffff);
    await app.click(2);
    expect(await app.takeEvents()).toEqual(width > 4 ? ['hit'] : []);
  }
  expect(await buffers()).toBe(before);
});

test('[args] that change while the context is lost show when it is back', async ({ page }) => {
  const app = new Harness(page, [], true);
  await app.show(MESH, { canvas: `${FLAT_VIEW} frameloop="demand"`, prepare });
  await page.evaluate(() => created.gl.forceContextLoss());
  await app.set('width', 6);
  await page.evaluate(() => created.gl.forceContextRestore());
  await app.expectColor(0.75, 0.5, 0xff0000);
});

test('a static batch follows the [args] of one of several equal geometries', async ({ page }) => {
  const app = new Harness(page, ['batch'], true);
  const rows = `@for (y of [-2, 0, 2]; track y) {
    <ngt-mesh [position.y]="y"><ngt-plane-geometry [args]="[y ? 1 : width(), 1]" /><ngt-mesh-basic-material color="red" /></ngt-mesh>
  }`;
  await app.show(`<ngt-batch static>${rows}</ngt-batch>`, {
    canvas: `${FLAT_VIEW} frameloop="demand"`,
    prepare,
  });
  expect(await page.evaluate(() => created.gl.info.render.calls)).toBe(1);
  await app.set('width', 6);
  await app.expectColor(0.75, 0.5, 0xff0000);
  await app.expectColor(0.75, 1 / 6, 0xffffff);
});
