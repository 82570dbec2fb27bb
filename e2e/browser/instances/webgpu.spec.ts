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
