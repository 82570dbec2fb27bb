import { expect } from '@playwright/test';
import { type Preview, test } from './support';

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const VERTICES = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';
/** A PNG of one clear pixel. */
const CLEAR =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=';

function gltf(corners: number[], material?: object, primitive = {}, more = {}) {
  const bytes = Buffer.from(Float32Array.from(corners).buffer);
  const bounds = { min: [0, 0, 0], max: [1, 1, 0] };
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: material && 0, ...primitive }] }],
    materials: material && [material],
    accessors: [{ bufferView: 0, componentType: 5126, count: corners.length / 3, type: 'VEC3', ...bounds }],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [{ uri: `data:;base64,${bytes.toString('base64')}`, byteLength: bytes.length }],
    ...more,
  };
  return { 'a.gltf': JSON.stringify(json) };
}

const painted = (...baseColorFactor: number[]) => ({
  pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 },
});
const obj = (material: string) => ({
  'a.obj': `mtllib a.mtl\n${VERTICES}usemtl a\nf 1 2 3`,
  'a.mtl': `newmtl a\n${material}`,
});
const ply = (rows: string) => ({
  'a.ply': `ply\nformat ascii 1.0\nelement vertex 3\nproperty double x\nproperty double y\nproperty double z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n${rows}\n3 0 1 2\n`,
});

/** The share of the stage that differs plainly from its corner, by more than the gradient of the stage does. */
async function standingOut({ app }: Preview) {
  const picture = await app.picture('canvas');
  const stage = picture.at(0.01, 0.5);
  return picture.find((color) => color.some((channel, at) => Math.abs(channel - stage[at]) > 70)).share;
}

const [FACE, LINE, DOTS] = [0.08, 0.001, 0.0001];
const MODELS: Record<
  'light' | 'dark',
  [string, Record<string, string>, share: number, size: string, note?: string][]
> = {
  light: [
    ['doubles on a map', ply('5400000.1 0 0\n5400000.3 0 0\n5400000.1 0.2 0'), FACE, '0.2 × 0.2 × 0'],
    ['an atom', ply('0 0 0\n1e-15 0 0\n0 1e-15 0'), FACE, '1e-15 × 1e-15 × 0'],
    ['a line', { 'a.obj': 'v 0 0 0\nv 1 0 0\nl 1 2' }, LINE, '1 × 0 × 0'],
    ['faces with no area', { 'a.obj': 'v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3' }, DOTS, '2 × 0 × 0', 'dots'],
    ['a white material', obj('Kd 1 1 1\nTr 1'), FACE, '1 × 1 × 0'],
    ['no material', gltf(TRIANGLE), FACE, '1 × 1 × 0'],
    ['lines with no material', gltf(TRIANGLE, undefined, { mode: 2 }), LINE, '1 × 1 × 0'],
    [
      'white, its back turned, and wrong bounds',
      gltf([50, 0, 0, 50, 9, 0, 59, 0, 0], painted(1, 1, 1, 1)),
      FACE,
      '9 × 9 × 0',
    ],
    [
      'a clear texture',
      gltf(
        TRIANGLE,
        { alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture: { index: 0 } } },
        {},
        { textures: [{ source: 0 }], images: [{ uri: CLEAR }] },
      ),
      FACE,
      '1 × 1 × 0',
      'opaque',
    ],
  ],
  dark: [
    ['a black material', obj('Kd 0.1 0.1 0.1'), FACE, '1 × 1 × 0'],
    ['a line', { 'a.obj': 'v 0 0 0\nv 1 0 0\nl 1 2' }, LINE, '1 × 0 × 0'],
    ['no material', gltf(TRIANGLE), FACE, '1 × 1 × 0'],
  ],
};

for (const [scheme, models] of Object.entries(MODELS)) {
  test(`a model that is ready is plain to see on a ${scheme} page`, async ({ preview, page }) => {
    await page.addStyleTag({ content: `:root { color-scheme: ${scheme} }` });
    for (const [name, files, share, size, note = /^$/] of models) {
      await preview.showFiles(files);
      await expect.poll(() => standingOut(preview), name).toBeGreaterThan(share);
      expect((await preview.facts()).Size, name).toBe(size);
      await expect(preview.host.getByRole('status'), name).toContainText(note);
    }
  });
}

test('the stage fills a preview of any display, and one in a parent of no height', async ({
  preview,
  page,
}) => {
  await preview.showFiles(ply('0 0 0\n1 0 0\n0 1 0'));
  const measure = (style: string) =>
    preview.host.evaluate((host, css) => {
      host.setAttribute('style', css);
      const [whole, view, facts] = [
        host,
        host.querySelector('.view')!,
        host.querySelector('ngt-preview-facts')!,
      ].map((one) => one.getBoundingClientRect());
      return {
        height: whole.height,
        rest: whole.height - view.height,
        gap: whole.bottom - facts.bottom,
        beside: whole.width - view.width,
      };
    }, style);
  const usual = await measure('');
  expect(usual).toMatchObject({ height: 360, gap: 1, beside: 2 });
  for (const display of ['block', 'grid', 'inline-block; width: 100%', 'flex; flex-direction: row']) {
    for (const height of [240, 600])
      expect(await measure(`display: ${display}; height: ${height}px`), display).toEqual({
        ...usual,
        height,
      });
  }
  await page.locator('#box').evaluate((box) => (box.style.height = 'auto'));
  const free = await measure('');
  expect(free.height).toBeGreaterThan(450);
  expect(await measure('display: block')).toEqual(free);
  expect(await measure('max-height: 300px')).toEqual({ ...usual, height: 300 });
  await measure('display: block; height: 480px');
  await expect.poll(() => standingOut(preview)).toBeGreaterThan(FACE);
  await preview.host.evaluate((host) => Object.assign(host, { hidden: true }).removeAttribute('style'));
  await expect(preview.host).toBeHidden();
});

test('a model with a cycle, or with vertices that are nowhere, is refused with the cause', async ({
  preview,
}) => {
  const accessors = [{ componentType: 5126, count: 30e6, type: 'VEC3' }];
  for (const [more, cause] of [
    [{ nodes: [{ mesh: 0, children: [1] }, { children: [0] }] }, 'form a cycle'],
    [{ accessors }, 'in no buffer'],
  ] as const) {
    await preview.showFiles(gltf(TRIANGLE, undefined, {}, more), 'error');
    await expect(preview.host.getByRole('alert')).toContainText(cause);
  }
});
