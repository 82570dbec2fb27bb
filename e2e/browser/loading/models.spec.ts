import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { printElements } from '../../../libs/schematics/gltf/component-file';
import { readDocument } from '../../../libs/schematics/gltf/document';
import { allParts, outlineOf } from '../../../libs/schematics/gltf/outline';
import { ODD_NAMES, oddModel } from './odd-model';
import { expectedFor, HAS_PUBLIC_DATA, publicFile } from './public-data';
import { comesToRest } from '../../gallery/frames';
import { FLAT_VIEW, square, test } from '../harness';
import { load, serveFiles } from './files';

test.use({ kits: ['loading'] });
const ON_DEMAND = `${FLAT_VIEW} frameloop="demand"`;
const ODD = Buffer.from(JSON.stringify(oddModel().json));

test('public models load under a base href, each with only the decoder that it needs', async ({
  app,
  page,
  problems,
}) => {
  test.skip(!HAS_PUBLIC_DATA, 'The public sample files are absent.');
  const damaged = Buffer.from(publicFile('gltf/Box_Draco.glb'));
  damaged.fill(0, damaged.indexOf('DRACO'), damaged.indexOf('DRACO') + 5);
  await serveFiles(page, { 'damaged.glb': damaged });
  const decoders: string[] = [];
  let served = false;
  await page.route('**/shop/ngt3d/**', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (served && pathname.endsWith('.wasm')) decoders.push(pathname);
    const url = route
      .request()
      .url()
      .replace(served ? '/shop/' : /\/shop\/.*/, '/');
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await app.show('<ngt-ambient-light [intensity]="3" /><app-model />', {
    canvas: ON_DEMAND,
    prepare: () => {
      document.head.prepend(Object.assign(document.createElement('base'), { href: '/shop/' }));
      share({ url: signal(''), asset: signal(null) });
      define('app-model', {
        template:
          '<ngts-gltf #model [src]="url()" (failed)="log($event)" [rotation]="[0.5, 0.5, 0]" />{{ keep(model) }}',
        setup: () => ({
          keep: (model: any) => void angular.untracked(() => state.asset.set(model.resource)),
        }),
      });
    },
  });

  expect(await load(page, 'data/gltf/Box_Draco.glb')).toMatch(
    /Box_Draco.glb": the Draco decoder ".*\/shop\/ngt3d\/draco\/.*an HTML page.*ngt3d:assets/,
  );
  served = true;
  expect(await load(page, 'data/gltf/Box_Draco.glb')).toBeUndefined();
  expect(decoders.splice(0)).toEqual(['/shop/ngt3d/draco/draco_decoder.wasm']);
  const box = await app.picture();
  expect(box.find(([r, g]) => r > 200 && g < 50).share).toBeGreaterThan(0.02);
  expect(await load(page, 'made/damaged.glb')).toContain('damaged.glb": it is damaged');
  await expect.poll(() => problems).toEqual([expect.stringContaining('Not a Draco file')]);
  problems.length = decoders.length = 0;

  for (const [path, { required, triangles, textures, animations, min, max }] of expectedFor('gltf/')) {
    expect(await load(page, `data/${path}`)).toBeUndefined();
    const found = await page.evaluate(() => {
      const { scene, meshes, animations } = state.asset().value();
      const bounds = new THREE.Box3();
      let triangles = 0;
      scene.traverse(({ geometry, matrixWorld }: any) => {
        if (!geometry) return;
        bounds.union(
          new THREE.Box3().setFromBufferAttribute(geometry.attributes.position).applyMatrix4(matrixWorld),
        );
        triangles += (geometry.index ?? geometry.attributes.position).count / 3;
      });
      return {
        triangles,
        textures: Object.values<any>(meshes).filter(({ material }) => material.map?.image.width > 0).length,
        animations: animations.map(({ name, duration }: any) => [name, +duration.toFixed(4)]),
        bounds: [...bounds.min, ...bounds.max],
      };
    });
    const bounds = [...min, ...max].map((value) => expect.closeTo(value, 2));
    expect(found, path).toEqual({ triangles, textures, animations, bounds });
    expect(decoders.splice(0), path).toEqual([
      ...(required.includes('KHR_draco_mesh_compression') ? ['/shop/ngt3d/draco/draco_decoder.wasm'] : []),
      ...(required.includes('KHR_texture_basisu') ? ['/shop/ngt3d/basis/basis_transcoder.wasm'] : []),
    ]);
    if (path.includes('Meshopt')) expect((await app.picture()).differenceFrom(box)).toBeLessThan(0.001);
  }

  await load(page, '');
  expect(await page.evaluate(() => created.gl.info.memory.geometries)).toBe(0);
  await expect.poll(() => page.workers().length).toBe(0);
});

for (const [file, clip, scale] of [
  ['made/odd.gltf', ODD_NAMES[1], 1],
  ['data/gltf/Fox/Fox.gltf', 'Run', 0.03],
] as const) {
  test(`the generated template of ${file} draws what the model draws, at rest and in a clip`, async ({
    app,
    page,
  }) => {
    const isPublic = file.startsWith('data/');
    test.skip(isPublic && !HAS_PUBLIC_DATA, 'The public sample files are absent.');
    const { roots } = outlineOf(readDocument(isPublic ? publicFile(file.slice(5)) : ODD, file), file);
    const nodes = Object.fromEntries(allParts(roots).map(({ key, address }) => [key, address]));
    const elements = printElements(roots, false, '').join('\n');
    await serveFiles(page, { 'odd.gltf': ODD });
    await page.addInitScript((given) => Object.assign(window, { given }), { file, nodes, elements });
    await app.show(
      `<ngt-ambient-light /><ngt-group [scale]="${scale}" [rotation.y]="${isPublic ? 1.2 : 0}">
        @if (generated()) { <app-generated /> } @else { <app-plain /> }
      </ngt-group>`,
      {
        canvas: ON_DEMAND,
        prepare: () => {
          const { file, nodes, elements } = (window as any).given;
          share({ generated: signal(false), clip: signal(null), speed: signal(0), shown: {} });
          const animate = (model: any, root?: any) =>
            (state.shown.animations = loading.injectAnimations(model, { ...state, root, fade: 0 }));
          define('app-generated', {
            template: `@if (parts(); as parts) { <ngt-group [ref]="root">${elements}</ngt-group> }`,
            setup: () => {
              const [{ value }, root] = [loading.gltfResource(() => file), ngt.injectNgtRef()];
              animate(value, () => root.nativeElement);
              return { root, parts: loading.injectModelParts(value, nodes) };
            },
          });
          define('app-plain', {
            template: '<ngt-primitive *args="[model()?.scene ?? null]" />',
            setup: () => {
              const { value } = loading.gltfResource(() => file);
              animate(value);
              return { model: value };
            },
          });
        },
      },
    );
    const pictures = async () => {
      await page.waitForFunction(() => state.shown.animations.mixer());
      await app.set('clip', null);
      const resting = await app.picture();
      await app.set('clip', clip);
      await page.evaluate(() => (state.shown.animations.mixer().setTime(0.6), created.invalidate()));
      await comesToRest(page);
      return [resting, await app.picture()];
    };
    const [resting, posed] = await pictures();
    expect(posed.differenceFrom(resting)).toBeGreaterThan(0.01);
    await app.set('generated', true);
    const copies = await pictures();
    expect([copies[0].differenceFrom(resting), copies[1].differenceFrom(posed)]).toEqual([0, 0]);

    await app.set('speed', 1);
    await expect.poll(async () => (await app.picture()).differenceFrom(posed)).toBeGreaterThan(0);
    await app.set('clip', null);
    await comesToRest(page);
  });
}

test('the loader covers the canvas while a model loads, then names a failure, and the scene goes on', async ({
  app,
  page,
}) => {
  let answer!: () => void;
  const asked = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/slow.glb', (route) => asked.then(() => route.fulfill({ body: '<!doctype html>' })));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open(`<div id="box" style="width: 400px; height: 300px"><ngt-canvas ${ON_DEMAND}>
      <ng-template canvasContent>
        ${square('(click)="log(1)"')}<ngts-gltf src="slow.glb" (failed)="log($event.message)" />
      </ng-template>
      <ngts-loader label="Fetching the ship" />
    </ngt-canvas></div>`);
  await expect(page.getByRole('progressbar', { name: 'Fetching the ship' })).toHaveAttribute(
    'aria-valuenow',
    '0',
  );
  await app.expectColor(0.02, 0.02, 0x17181c);
  expect(
    (await new AxeBuilder({ page }).include('ngts-loader').setLegacyMode().analyze()).violations,
  ).toEqual([]);

  answer();
  await expect(page.getByRole('alert')).toHaveText('Could not load slow.glb');
  await app.expectColor(0.5, 0.5, 0xff0000);
  await app.click(0);
  expect(await app.takeEvents()).toEqual([
    expect.stringMatching(/"slow.glb": the server sent an HTML page/),
    1,
  ]);
});
