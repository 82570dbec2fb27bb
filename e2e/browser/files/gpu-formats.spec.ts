import { FLAT_VIEW, test } from '../harness';

test.use({ kits: ['files', 'loading'] });

test('a DXT texture draws on the WebGL back end of a WebGPURenderer, on a GPU without BPTC', async ({
  app,
  page,
}) => {
  // One red DXT1 block.
  const header = Uint32Array.of(0x03525650, 0, 7, 0, 0, 0, 4, 4, 1, 1, 1, 1, 0, 0xf800, 0);
  await page.route('**/red.pvr', (route) => route.fulfill({ body: Buffer.from(header.buffer) }));
  await app.show('<app-tile />', {
    canvas: `${FLAT_VIEW} [gl]="gpu"`,
    prepare: () => {
      const gl: any = WebGL2RenderingContext.prototype;
      const { getExtension, getSupportedExtensions } = gl;
      gl.getExtension = function (name: string) {
        return name.includes('bptc') ? null : getExtension.call(this, name);
      };
      gl.getSupportedExtensions = function () {
        return getSupportedExtensions.call(this).filter((name: string) => !name.includes('bptc'));
      };
      share({ gpu: (window as any).webgpuOnWebGL });
      define('app-tile', {
        template: `@if (map.hasValue()) {
          <ngt-mesh><ngt-plane-geometry /><ngt-mesh-basic-material [map]="map.value()" /></ngt-mesh>
        }`,
        setup: () => ({ map: loading.textureResource(() => 'red.pvr') }),
      });
    },
  });
  await app.expectColor(0.5, 0.5, 0xff0000);
});
