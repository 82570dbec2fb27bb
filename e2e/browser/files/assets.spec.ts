import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { startFileServer } from './file-server';
import { expectedFor, HAS_PUBLIC_DATA, publicFile } from '../loading/public-data';
import { type Preview, test } from './support';

const TILES = readFileSync('apps/gallery/public/generated/tiles.png');
const CORNERS = Buffer.from(Float32Array.of(0, 0, 0, 900, 0, 0, 0, 900, 0).buffer);
const OBJ = 'mtllib m/a.mtl\r\nv 0 0 0\r\nv 0.01 0 0\r\nv 0 0.01 0\r\nusemtl paint\r\nf 1 2 3\r\n';
const STL =
  'solid a\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n';
const PLY =
  'ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty float z\nend_header\n0 0 0\n';

function triangle(buffer: string, image: string) {
  return JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [
      {
        pbrMetallicRoughness: {
          baseColorFactor: [1, 0, 0, 1],
          metallicFactor: 0,
          baseColorTexture: { index: 0 },
        },
      },
    ],
    textures: [{ source: 0 }],
    images: [{ uri: image }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [0, 0, 0], max: [900, 900, 0] },
    ],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: buffer, byteLength: 36 }],
  });
}

const redShare = async ({ app }: Preview) =>
  (await app.picture('canvas')).find(([r, g, b]) => r > 100 && r > g + 60 && r > b + 60).share;

test('a model is framed, lit and orbitable, and its side files come through the fetcher from allowed origins', async ({
  preview,
  server,
  page,
}) => {
  const { host } = preview;
  const other = await startFileServer();
  try {
    server.url('a b.bin', CORNERS);
    const [farImage, farBuffer] = [other.url('a.png', TILES), other.url('a.bin', CORNERS)];
    await preview.show({
      url: server.url('a.gltf', triangle('a%20b.bin', farImage), 'private'),
      signed: true,
    });
    await expect(host.getByRole('status')).toContainText(
      `another origin, ${other.origin}, which is not allowed`,
    );
    expect(await preview.facts()).toMatchObject({ Triangles: '1', Vertices: '3', Size: '900 × 900 × 0' });
    await expect.poll(() => redShare(preview)).toBeGreaterThan(0.05);

    const url = server.url('b.gltf', triangle(farBuffer.replace('http:', ''), farImage));
    await preview.show({ url }, 'error');
    expect(other.asked).toEqual([]);
    await preview.show({ url, origins: [other.origin], limits: { model: 1000 } }, 'too-large');
    await preview.show({ url, origins: [other.origin] });
    await expect(host.getByRole('status')).toBeEmpty();
  } finally {
    other.close();
  }

  server.url('m/a.mtl', 'newmtl paint\nKd 1 0 0\nmap_Ks -clamp on -s 2 2 1 maps\\a 1.png\n');
  server.url('m/maps/a 1.png', TILES);
  await preview.show({ url: server.url('a.obj', `\ufeff${OBJ}`, 'private'), signed: true });
  expect(await preview.facts()).toMatchObject({ Triangles: '1', Materials: '1', Textures: '1' });
  await expect.poll(() => redShare(preview)).toBeGreaterThan(0.05);
  const before = await preview.app.picture('canvas');
  await page.mouse.move(240, 180);
  await page.mouse.down();
  await page.mouse.move(290, 180);
  await page.mouse.up();
  await expect
    .poll(async () => (await preview.app.picture('canvas')).differenceFrom(before))
    .toBeGreaterThan(0.03);

  await preview.showFiles({ 'a.obj': OBJ, 'a.mtl': 'newmtl paint\nmap_Kd gone.png' });
  await expect(host.getByRole('status')).toContainText('"m/gone.png" did not load. It was not given');
  await preview.showFiles({ 'a.stl': Buffer.from(`\ufeff${STL}endsolid`.toUpperCase(), 'utf16le') });
  expect((await preview.facts()).Triangles).toBe('1');

  // A cube map of six red DXT1 blocks.
  const header = Uint32Array.of(0x03525650, 0, 7, 0, 0, 0, 4, 4, 1, 1, 6, 1, 0);
  await preview.showFiles({
    'a.pvr': Buffer.concat([Buffer.from(header.buffer), Buffer.alloc(48, '00f8000000000000', 'hex')]),
  });
  expect(await preview.facts()).toMatchObject({ Format: 'DXT1', Shape: 'Cube map' });
  await expect.poll(() => redShare(preview)).toBeGreaterThan(0.9);

  for (const [name, content, cause] of [
    ['a.stl', STL, 'truncated'],
    ['a.stl', Buffer.alloc(134, 0xff), 'room for 1 of 4,294,967,295 triangles'],
    ['a.ply', PLY, 'fewer vertices or faces than its header says'],
    ['a.obj', 'v 0 0 0\nf 1 2 3', 'a face names a vertex that is missing'],
    ['a.obj', 'Dear reader', 'no geometry'],
    [
      'a.glb',
      readFileSync('apps/gallery/public/models/generated/robot.glb').subarray(0, 900),
      'It is truncated',
    ],
    ['a.hdr', '#?RADIANCE\n\n-Y 8 +X 8\n', 'It is truncated'],
    ['a.ktx2', 'Dear reader', 'not a texture in the KTX2 format'],
  ] as const) {
    await preview.showFiles({ [name]: content }, 'error');
    await expect(host.getByRole('alert')).toContainText(cause);
  }
});

test('the public models and textures have the counts that other readers measured', async ({
  preview,
  server,
}) => {
  test.skip(!HAS_PUBLIC_DATA, 'The public files are absent.');
  // Counts need no picture, and making a canvas for each file is most of the time.
  await preview.app.page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype as any;
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, ...given: unknown[]) {
      return this.isConnected ? null : getContext.apply(this, given);
    } as any;
    console.error = () => undefined;
  });
  for (const path of ['gltf/Box/Box0.bin', 'gltf/Fox/Fox.bin', 'gltf/Fox/Texture.png', 'mesh/mat_test.mtl'])
    server.url(path, publicFile(path));
  const number = (text = '0') => Number(text.replaceAll(',', ''));

  for (const [path, expected] of ['gltf', 'mesh', 'hdr', 'ktx2', 'pvr'].flatMap(expectedFor)) {
    await preview.show({ url: server.url(path, publicFile(path)) });
    const facts = await preview.facts();
    const size = facts.Size.split(' × ').map(Number);
    if (expected.width) {
      expect([path, size, number(facts['Mip levels']), facts.Shape]).toEqual([
        path,
        [expected.width, expected.height],
        expected.mipmapCount ?? expected.levels ?? 1,
        expected.isCubemap ? 'Cube map' : '2D',
      ]);
      continue;
    }
    expect([path, number(facts.Triangles), number(facts.Textures)]).toEqual([
      path,
      expected.triangles,
      expected.textures ?? 0,
    ]);
    if (expected.vertices) expect(number(facts.Vertices ?? facts.Points), path).toBe(expected.vertices);
    size.forEach((side: number, axis: number) =>
      expect(side / (expected.max[axis] - expected.min[axis]), path).toBeCloseTo(1, 2),
    );
    const clips = (await preview.host.locator('option').allTextContents()).slice(1);
    expect(clips).toEqual(expected.animations?.map(([name]: string[]) => name) ?? []);
  }
});
