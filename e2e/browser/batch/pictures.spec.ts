import { expect } from '@playwright/test';
import { square, test } from '../harness';
import { expectSamePictures } from './twins';

const seed = Number(process.env['SEED'] ?? 1);
const steps = Number(process.env['RUNS'] ?? 70);

test.use({ kits: ['batch'] });

test('a batch draws what a group does, whatever changes', ({ app }) =>
  expectSamePictures(app, { seed, steps }));

test('so does a static one', ({ app }) => expectSamePictures(app, { seed: seed + 1, steps, isStatic: true }));

test('so does one without multi-draw, as in Firefox', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    const { getExtension } = prototype as any;
    prototype.getExtension = function (name: string): any {
      return name === 'WEBGL_multi_draw' ? null : getExtension.call(this, name);
    };
  });
  await expectSamePictures(app, { seed: seed + 2, steps: Math.ceil(steps / 2) });
});

test('on demand, a batched mesh takes a click and shows the change, also far from the origin', async ({
  app,
}) => {
  const far = 50_000_000;
  await app.show(
    `<ngt-batch static [position.x]="${far}">
      ${square(`[position.x]="-1.5" (click)="color.set('blue')"`, '[color]="color()"')} ${square('[position.x]="1.5"')}
    </ngt-batch>`,
    {
      canvas: `frameloop="demand" flat orthographic [camera]="{ zoom: 50, position: [${far}, 0, 5], rotation: [0, 0, 0] }"`,
      prepare: () => share({ color: signal('lime') }),
    },
  );
  await app.expectColor(0.3125, 0.5, 0x00ff00);
  await app.click(-1.5);
  await app.expectColor(0.3125, 0.5, 0x0000ff);
  await app.expectColor(0.6875, 0.5, 0xff0000);
  const frame = () => app.page.evaluate(() => ({ ...created.gl.info.render }));
  const last = await frame();
  await app.frames(5);
  expect(await frame()).toEqual({ ...last, calls: 1 });
});
