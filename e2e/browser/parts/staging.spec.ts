import { expect, type Page } from '@playwright/test';
import { comesToRest } from '../../gallery/frames';
import { pixelOf, square, test } from '../harness';
import { blue, green, ON_DEMAND, red } from './support';

test.use({ kits: ['parts'] });

const onGpu = (page: Page) => page.evaluate(() => ({ ...created.gl.info.memory }));
/** The middle of a canvas under `FLAT_VIEW` is at 0.5, 0.5. */
const spot = (x: number, y: number): [number, number] => [0.5 + x / 8, 0.5 - y / 6];

test('contact shadows lie below what is near, follow it or stay, and leave nothing on the GPU', async ({
  app,
  page,
}) => {
  // The ground is turned to face the camera, which sees none of the squares from behind.
  const hovering = (position: string) => square(`[rotation.y]="3.14159" [position]="${position}"`);
  await app.show(
    `@if (shown()) {
      <ngts-contact-shadows [rotation.x]="1.5708" [size]="[8, 6]" blur="0.2" opacity="1" color="blue" [frames]="frames()" />
      ${hovering('[x(), 1, 0.001]')} ${hovering('[0, -1, 1]')} ${hovering('[2, -1, 3]')}
      <ngts-grid [rotation.x]="1.5708" [position.z]="0.1" cellThickness="0" sectionThickness="0" />
    }`,
    {
      canvas: ON_DEMAND,
      box: 'background: white',
      prepare: () => share({ shown: signal(true), x: signal(-2), frames: signal(Infinity) }),
    },
  );
  const picture = await app.picture();
  const darkness = (x: number, y: number) => 1 - picture.at(...spot(x, y))[0] / 255;
  expect(darkness(-2, 1)).toBeGreaterThan(0.95);
  expect(darkness(-1.5, 1)).toBeCloseTo(0.5, 0.7);
  expect(darkness(0, -1)).toBeCloseTo(0.5, 1);
  expect([darkness(2, -1), darkness(0, 0)]).toEqual([0, 0]);

  await app.set('x', 2);
  expect((await app.picture()).find(blue).across).toBeCloseTo(0.75, 1);
  await app.set('frames', 1);
  await app.set('x', -2);
  expect((await app.picture()).find(blue).across).toBeCloseTo(0.75, 1);
  await comesToRest(page);
  await app.set('shown', false);
  expect(await onGpu(page)).toEqual({ geometries: 0, textures: 0 });
});

test('a render texture shows its own scene, which takes clicks through the surface', async ({
  app,
  page,
}) => {
  await app.show(
    `@if (shown()) {
      <ngt-mesh [position.x]="-2" [scale]="4">
        <ngt-plane-geometry />
        <ngt-mesh-basic-material>
          <ngts-render-texture width="64" height="64">
            <ng-template renderTextureContent>
              <ngts-orthographic-camera makeDefault zoom="16" [position.z]="1" />
              <ngt-color *args="['#4080c0']" attach="background" />
              <ngts-line [points]="[[-3, -1.5], [3, -1.5]]" color="blue" lineWidth="8" />
              ${square('[position]="[1, 1, 0]" (click)="color.set(\'lime\')" (pointerdown)="log(1)"', '[color]="color()"')}
            </ng-template>
          </ngts-render-texture>
        </ngt-mesh-basic-material>
      </ngt-mesh>
    }`,
    { canvas: ON_DEMAND, prepare: () => share({ shown: signal(true), color: signal('red') }) },
  );
  await app.expectColor(...spot(-3, -1), 0x4080c0);
  await app.expectColor(...spot(-1, 1), 0xff0000);
  // The line is 8 of the texture's 64 pixels wide, on a surface that is a third of the canvas.
  expect((await app.picture()).find(blue).share * 3).toBeCloseTo(8 / 64, 1.5);
  for (const [x, y] of [
    [2, 1.5],
    [-1, -1],
    [-1, 1],
  ])
    await page.mouse.click(...pixelOf(x, y));
  expect(await app.takeEvents()).toEqual([1]);
  await app.expectColor(...spot(-1, 1), 0x00ff00);
  await comesToRest(page);
  await app.set('shown', false);
  expect(await onGpu(page)).toEqual({ geometries: 0, textures: 0 });
});

test('grid, lines and edges have their widths, and centred, floating and facing content is in place', async ({
  app,
  page,
}) => {
  await app.show(
    `@if (shown()) {
      <ngts-grid [rotation.x]="1.5708" [position.z]="-3" infiniteGrid fadeStrength="0" cellThickness="0"
        sectionSize="20" sectionThickness="4" sectionColor="blue" />
      <ngts-line [points]="[[-3, 2], [-1, 2]]" color="red" lineWidth="10" />
      <ngts-center [position]="[2, 1.5, 0]">
        <ngt-mesh [position]="[50, 50, 0]">
          <ngt-box-geometry /><ngt-mesh-basic-material color="gray" /><ngts-edges color="lime" lineWidth="6" />
        </ngt-mesh>
      </ngts-center>
      <ngt-group [position]="[-2, -2, 0]" [rotation.y]="3">
        <ngts-float [enabled]="floating()">
          <ngts-billboard>
            <ngts-detailed [distances]="[0, 0.01]">${square('', 'color="white"') + square('', 'color="yellow"')}</ngts-detailed>
          </ngts-billboard>
        </ngts-float>
      </ngt-group>
    }`,
    {
      canvas: ON_DEMAND,
      box: 'background: black',
      prepare: () => share({ shown: signal(true), floating: signal(true) }),
    },
  );
  await app.set('floating', false);
  await comesToRest(page);
  const picture = await app.picture();
  const pixels = (color: typeof red) => picture.find(color).share * 400 * 300;
  expect(pixels(blue) / (4 * (400 + 300 - 4))).toBeCloseTo(1, 1);
  expect(pixels(red) / (100 * 10 + Math.PI * 5 ** 2)).toBeCloseTo(1, 1);
  expect(pixels(green) / (4 * 50 * 6)).toBeCloseTo(1, 1);
  expect(picture.find(green)).toMatchObject({ across: expect.closeTo(0.75), down: expect.closeTo(0.25) });
  expect(picture.at(...spot(-2, -2))).toEqual([255, 255, 0]);
  await app.set('shown', false);
  expect(await onGpu(page)).toEqual({ geometries: 0, textures: 0 });
});

test('the sky is brightest around its sun, and the studio and a panorama light a scene without lights', async ({
  app,
  page,
}) => {
  // A Radiance file: red above the horizon, and green below.
  const rows = Array.from({ length: 32 }, (_, row) =>
    Array(64).fill(row < 16 ? [128, 0, 0, 129] : [0, 128, 0, 129]),
  );
  const header = Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 32 +X 64\n');
  await page.route('**/hall.hdr', (route) =>
    route.fulfill({ body: Buffer.concat([header, Buffer.from(rows.flat(2))]) }),
  );
  await app.show(
    `@switch (scenery()) {
      @case ('sky') { <ngts-sky elevation="5" azimuth="30" /> }
      @case ('studio') { <ngts-environment /> }
      @case ('hall') { <ngts-environment files="hall.hdr" background (loaded)="log('loaded')" /> }
    }
    <ngt-mesh><ngt-sphere-geometry /><ngt-mesh-standard-material metalness="1" roughness="0" /></ngt-mesh>`,
    {
      canvas: 'frameloop="demand" [gl]="{ antialias: false }" [camera]="{ position: [0, 0, 3] }"',
      box: 'width: 160px; height: 120px; background: black',
      prepare: () => share({ scenery: signal('sky') }),
    },
  );
  const sky = await app.picture();
  expect(sky.at(0.5, 0.5)).toEqual([0, 0, 0]);
  expect(sky.at(0.8, 0.4)[0]).toBeGreaterThan(sky.at(0.1, 0.4)[0] + 15);
  expect(sky.at(0.1, 0.05)[2]).toBeGreaterThan(sky.at(0.1, 0.05)[0] + 30);

  await app.set('scenery', 'studio');
  const lamps = (await app.picture()).find((color) => Math.min(...color) > 248);
  // The key light is to the upper right.
  expect(lamps.across).toBeGreaterThan(0.5);
  expect(lamps.down).toBeLessThan(0.5);

  await app.set('scenery', 'hall');
  await expect.poll(() => app.takeEvents()).toEqual(['loaded']);
  await comesToRest(page);
  const hall = await app.picture();
  const strongest = (across: number, down: number) =>
    hall.at(across, down).indexOf(Math.max(...hall.at(across, down)));
  expect([0.05, 0.4, 0.6, 0.95].map((down) => strongest(0.5, down))).toEqual([0, 0, 1, 1]);
  const inUse = (await onGpu(page)).textures;
  await app.set('scenery', 'none');
  await app.expectColor(0.5, 0.4, 0x000000);
  expect((await onGpu(page)).textures).toBeLessThanOrEqual(inUse - 3);
});
