import { expect } from '@playwright/test';
import { WITH_WEBGPU } from '../../support/webgpu';
import { square, test } from '../harness';
import { ON_DEMAND } from './support';

test.use({ ...WITH_WEBGPU, kits: ['parts'] });

test('on WebGPU, a render texture is the right way up, and a part with a GLSL shader says so', async ({
  app,
  problems,
}) => {
  await app.show(
    `<ngt-mesh [scale]="4">
      <ngt-plane-geometry />
      <ngt-mesh-basic-material>
        <ngts-render-texture width="64" height="64" samples="0">
          <ng-template renderTextureContent>
            <ngts-orthographic-camera makeDefault zoom="16" [position.z]="1" />
            ${square('[position.y]="1.5" (click)="log(1)"')}
          </ng-template>
        </ngts-render-texture>
      </ngt-mesh-basic-material>
    </ngt-mesh>
    <ngts-grid /><ngts-text text="a" />`,
    { canvas: `${ON_DEMAND} [gl]="gpu"`, prepare: () => share({ gpu: (window as any).lazyWebGPU }) },
  );
  await expect.poll(() => problems.length).toBe(2);
  await app.expectColor(0.5, 0.25, 0xff0000);
  await app.click(0, 1.5);
  expect(await app.takeEvents()).toEqual([1]);
  expect(problems.splice(0).map((text) => /<(.*)> has a GLSL shader/.exec(text)?.[1])).toEqual([
    'ngts-grid',
    'ngts-text',
  ]);
});
