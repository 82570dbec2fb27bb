import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { HAS_PUBLIC_DATA, publicFile } from './public-data';
import { type Harness, test } from '../harness';
import { load, serveFiles } from './files';

test.use({ kits: ['loading'] });

/** Shows `state.asset` on a plane that fills the canvas, or as the background if it is a cube map. */
function showTexture(app: Harness) {
  return app.show('<app-picture />', {
    canvas: 'flat frameloop="demand" [camera]="{ position: [0, 0, 0.5], fov: 90 }"',
    prepare: () => {
      share({ url: signal(''), asset: signal(null) });
      define('app-picture', {
        template: `@if (texture.hasValue() && texture.value(); as map) {
          @if (map.isCubeTexture) { <ngt-primitive *args="[map]" attach="background" /> }
          @else { <ngt-mesh [scale.x]="4 / 3"><ngt-plane-geometry /><ngt-mesh-basic-material [map]="map" /></ngt-mesh> }
        }`,
        setup: () => {
          const texture = loading.textureResource(state.url);
          angular.untracked(() => state.asset.set(texture));
          return { texture };
        },
      });
    },
  });
}

/** A PVR of version 3 in DXT1, with one block of one colour for each face. */
function cubeMap(colors: number[]) {
  const header = new Uint32Array([0x03525650, 0, 7, 0, 0, 0, 4, 4, 1, 1, 6, 1, 0]);
  return Buffer.from(new Uint32Array([...header, ...colors.flatMap((color) => [color, 0])]).buffer);
}

test('images, .hdr and cube maps are drawn the right way up, and leave the GPU when unused', async ({
  app,
  page,
}) => {
  const png = PNG.sync.write(
    Object.assign(new PNG({ width: 1, height: 2 }), { data: Buffer.from('ff0000ff0000ffff', 'hex') }),
  );
  await serveFiles(page, {
    'flag.png': png,
    'cut.png': png.subarray(0, -20),
    'text.png': 'not a picture at all',
    'flag.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v1H0" fill="red"/><path d="M0 1h2v1H0" fill="blue"/></svg>',
    'flag.hdr': Buffer.from('#?RADIANCE\n\n-Y 2 +X 1\n\xff\0\0\x80\0\0\xff\x80', 'latin1'),
    'cube.pvr': cubeMap([0xf800, 0x07ff, 0x07e0, 0xf81f, 0x001f, 0xffe0]),
  });
  await showTexture(app);
  const onGpu = () => page.evaluate(() => created.gl.info.memory.textures);
  const counts = [];
  for (const file of ['flag.png', 'flag.svg', 'flag.hdr']) {
    expect(await load(page, `made/${file}`)).toBeUndefined();
    const picture = await app.picture();
    expect([picture.at(0.5, 0.1), picture.at(0.5, 0.9)], file).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
    counts.push(await onGpu());
  }
  expect(await load(page, 'made/cut.png')).toContain('"made/cut.png": it is truncated');
  expect(await load(page, 'made/text.png')).toContain('it is not an image that this browser can decode');
  expect(counts).toEqual(Array(3).fill((await onGpu()) + 1));

  expect(await load(page, 'made/cube.pvr')).toBeUndefined();
  await app.expectColor(0.5, 0.5, 0xffff00);
});

test('public .ktx2 and .pvr files are drawn, unless the GPU lacks their format', async ({ app, page }) => {
  test.skip(!HAS_PUBLIC_DATA, 'The public sample files are absent.');
  await serveFiles(page, { 'cut.ktx2': publicFile('ktx2/2d_etc1s.ktx2').subarray(0, -1) });
  await showTexture(app);
  for (const [file, width, levels] of [
    ['ktx2/2d_etc1s.ktx2', 40, 6],
    ['pvr/shannon-etc1.pvr', 512, 10],
  ] as const) {
    expect(await load(page, `data/${file}`)).toBeUndefined();
    const size = await page.evaluate(() => [
      state.asset().value().image.width,
      state.asset().value().mipmaps.length,
    ]);
    expect(size).toEqual([width, levels]);
    const colorful = (await app.picture()).find((color) => Math.max(...color) - Math.min(...color) > 20);
    expect(colorful.share, file).toBeGreaterThan(0.05);
  }
  expect(await load(page, 'made/cut.ktx2')).toContain('it is truncated: 965 bytes of 966');
  expect(await load(page, 'data/pvr/disturb_4bpp_rgb_v3.pvr')).toMatch(
    /v3.pvr": it is compressed as PVRTC, which this GPU lacks/,
  );
});
