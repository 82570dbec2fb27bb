import { WITH_WEBGPU } from '../../support/webgpu';
import { FLAT_VIEW, test } from '../harness';
import { expectThreesPictures } from './field';

test.use({ ...WITH_WEBGPU, kits: ['batch'] });

test('on WebGPU, culled items and their shadows look as a whole instanced mesh does', ({ app }) =>
  expectThreesPictures(app, true));

test('on WebGPU, an instanced mesh shows colours that come after its first frame', async ({ app, page }) => {
  await app.show(
    `<ngt-instanced-mesh *args="[undefined, undefined, 1]" [instanceColor]="colors()"><ngt-plane-geometry /></ngt-instanced-mesh>`,
    {
      canvas: `${FLAT_VIEW} frameloop="demand" [gl]="gpu"`,
      box: 'background: black',
      prepare: () => share({ gpu: (window as any).lazyWebGPU, colors: signal(null) }),
    },
  );
  await app.expectColor(0.5, 0.5, 0xffffff);
  await page.evaluate(() =>
    state.colors.set(new THREE.InstancedBufferAttribute(Float32Array.of(1, 0, 0), 3)),
  );
  await app.expectColor(0.5, 0.5, 0xff0000);
});

test('on WebGPU, culled items take the morph influences of the whole', async ({ app }) => {
  await app.show(
    `<ngt-instances [items]="{ length: 3000 }" [itemPosition]="at" [geometry]="plane" [parameters]="{ 'morphTargetInfluences.0': weight() }">
      <ngt-mesh-basic-material color="red" />
    </ngt-instances>`,
    {
      canvas: `${FLAT_VIEW} frameloop="demand" [gl]="gpu"`,
      prepare: () => {
        const plane = new THREE.PlaneGeometry();
        plane.morphAttributes.position = [plane.clone().translate(0, 2, 0).attributes.position];
        const at = (_: unknown, index: number) => [index * 3, 0, 0];
        share({ gpu: (window as any).lazyWebGPU, plane, at, weight: signal(0) });
      },
    },
  );
  await app.expectColor(0.5, 0.5, 0xff0000);
  await app.set('weight', 1);
  await app.expectColor(0.5, 1 / 6, 0xff0000);
  await app.expectColor(0.5, 0.5, 0xffffff);
});
