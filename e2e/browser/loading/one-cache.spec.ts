import { expect, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { FLAT_VIEW, test } from '../harness';
import { oddModel } from './odd-model';

test.use({ kits: ['loading'] });

const RED = PNG.sync.write(
  Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([255, 0, 0, 255]) }),
);
const FILES: Record<string, Buffer> = {
  'a.gltf': Buffer.from(JSON.stringify(oddModel().json)),
  'a.png': RED,
};

/** Routing also turns the browser's own cache off, so each request is seen. */
async function countRequests(page: Page) {
  const requests: string[] = [];
  await page.route('**/made/*', (route) => {
    const name = route.request().url().split('/').at(-1)!;
    requests.push(name);
    return route.fulfill(FILES[name] ? { body: FILES[name] } : { status: 404 });
  });
  return requests;
}

const settle = (page: Page) =>
  page.evaluate(() => (window as any).app.whenStable().then(() => nextFrames(3)));

for (const order of [['plain', 'extra'], ['extra', 'plain'], ['plain extra']]) {
  test(`files that are loaded in both ways are fetched once, and each keeps its own rules: ${order.join(', then ')}`, async ({
    app,
    page,
  }) => {
    const requests = await countRequests(page);
    await app.show('<app-both />', {
      canvas: `${FLAT_VIEW} frameloop="demand"`,
      prepare: () => {
        share({ plain: signal(false), extra: signal(false) });
        define('app-both', {
          template: `@for (texture of textures; track $index) {
            <ngt-mesh [position.x]="$index * 4 - 2" [visible]="!!texture.value()"><ngt-plane-geometry /><ngt-mesh-basic-material [map]="texture.value() ?? null" /></ngt-mesh>
          }`,
          setup: () => {
            const url = (way: string, name: string) => () => (state[way]() ? `made/${name}` : '');
            const models = [
              ngt.loaderResource(() => loading.GLTFLoader, url('plain', 'a.gltf')),
              loading.gltfResource(url('extra', 'a.gltf')),
            ];
            const textures = [
              ngt.loaderResource(() => THREE.TextureLoader, url('plain', 'a.png')),
              loading.textureResource(url('extra', 'a.png')),
            ];
            return Object.assign(state, { models, textures });
          },
        });
      },
    });
    for (const ways of order) {
      await page.evaluate((names) => names.split(' ').forEach((name) => state[name].set(true)), ways);
      await settle(page);
    }
    expect(requests.splice(0).sort()).toEqual(['a.gltf', 'a.png']);
    for (const across of [0.25, 0.75]) await app.expectColor(across, 0.5, 0xff0000);

    await page.evaluate(() => {
      ['plain', 'extra'].forEach((way, at) => {
        state.models[at]
          .value()
          .nodes.Wire.geometry.addEventListener('dispose', () => events.push(`${way} model`));
        state.textures[at].value().addEventListener('dispose', () => events.push(`${way} texture`));
        state[way].set(false);
      });
    });
    await settle(page);
    expect((await app.takeEvents()).sort()).toEqual(['extra model', 'extra texture']);

    await app.set('extra', true);
    await settle(page);
    await page.evaluate(() => [state.models[1], state.textures[1]].forEach((resource) => resource.reload()));
    await settle(page);
    expect(requests.sort()).toEqual(['a.gltf', 'a.png']);
  });
}

test("<ngts-loader> names the failures of its own canvas, in either way of loading, and no other's", async ({
  app,
  page,
  problems,
}) => {
  await countRequests(page);
  const canvas = (id: string, scene: string) =>
    `<ngt-canvas id="${id}" style="height: 100px"><ng-template canvasContent>${scene}</ng-template><ngts-loader /></ngt-canvas>`;
  await app.open(
    canvas('clean', '') +
      canvas('extra', '<ngts-gltf src="made/gone.glb" (failed)="log(1)" />') +
      canvas('plain', '<app-plain />'),
    () => {
      define('app-plain', {
        template: '',
        setup: () =>
          void ngt.loaderResource(
            () => loading.GLTFLoader,
            () => 'made/lost.glb',
          ),
      });
    },
  );
  await expect(page.getByRole('alert')).toHaveText([
    '',
    'Could not load made/gone.glb',
    'Could not load made/lost.glb',
  ]);
  expect(problems.splice(0)).toEqual([expect.stringContaining('404'), expect.stringContaining('404')]);
});

// Not plain, extra, plain: three loads through an element, and the browser gives a second one the image that it has.
for (const [reloaded, ...order] of [
  ['extra', 'plain', 'extra'],
  ['extra', 'extra', 'plain'],
  ['plain', 'extra', 'plain'],
]) {
  test(`a reload fetches an image anew that was loaded in both ways: ${order.join(', then ')}, then ${reloaded} again`, async ({
    app,
    page,
  }) => {
    const requests = await countRequests(page);
    await app.show('<app-both />', {
      prepare: () => {
        share({ plain: signal(false), extra: signal(false) });
        define('app-both', {
          template: '',
          setup: () => {
            const url = (way: string) => () => (state[way]() ? 'made/a.png' : '');
            state.textures = {
              plain: ngt.loaderResource(() => THREE.TextureLoader, url('plain')),
              extra: loading.textureResource(url('extra')),
            };
          },
        });
      },
    });
    for (const way of order) {
      await app.set(way, true);
      await settle(page);
    }
    expect(requests).toEqual(['a.png']);
    await page.evaluate((way) => state.textures[way].reload(), reloaded);
    await settle(page);
    expect(requests).toEqual(['a.png', 'a.png']);
  });
}
