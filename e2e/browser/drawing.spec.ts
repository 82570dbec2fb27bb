import { expect, type Page } from '@playwright/test';
import { FLAT_VIEW, square, test } from './harness';

const framesDrawn = (page: Page) => page.evaluate(() => created.gl.info.render.frame);

test('a colour and a texture of that colour look the same', async ({ app, page }) => {
  await app.show(
    `${square('[position.x]="-2"', 'color="#3366cc"')} ${square('[position.x]="2"', '[map]="color"')}
    <ngt-mesh><ngt-plane-geometry /><ngt-mesh-standard-material [normalMap]="data" [roughnessMap]="data" /></ngt-mesh>`,
    {
      prepare: () => {
        const texture = () =>
          Object.assign(new THREE.DataTexture(new Uint8Array([0x33, 0x66, 0xcc, 255])), {
            needsUpdate: true,
          });
        share({ color: texture(), data: texture() });
      },
    },
  );
  await app.expectColor(0.25, 0.5, 0x3366cc);
  await app.expectColor(0.75, 0.5, 0x3366cc);
  expect(await page.evaluate(() => state.data.colorSpace)).toBe('');
});

test('meshes that share what the user made are all drawn, as they come and go', async ({ app }) => {
  await app.show(
    `@for (x of xs(); track x) {
      <ngt-mesh [position.x]="x" [material]="material"><ngt-primitive *args="[geometry]" attach="geometry" /></ngt-mesh>
    }`,
    {
      prepare: () =>
        share({
          xs: signal([-2, 0, 2]),
          geometry: new THREE.PlaneGeometry(),
          material: new THREE.MeshBasicMaterial({ color: 'red' }),
        }),
    },
  );
  for (const xs of [
    [2, -2],
    [0, 2],
    [-2, 0, 2],
  ]) {
    await app.set('xs', xs);
    for (const x of [-2, 0, 2]) await app.expectColor(0.5 + x / 8, 0.5, xs.includes(x) ? 0xff0000 : 0xffffff);
  }
});

test('shadows can be switched on and off, and their map resized', async ({ app, page }) => {
  await app.show(
    `<ngt-point-light name="lamp" castShadow [position]="[-2, 0, 2]" [intensity]="500" [shadow.mapSize]="size()" />
    ${square('castShadow [position.z]="1"', 'side="2"')}
    <ngt-mesh receiveShadow [scale]="9"><ngt-plane-geometry /><ngt-mesh-lambert-material /></ngt-mesh>`,
    {
      canvas: `${FLAT_VIEW} [shadows]="on()"`,
      prepare: () => share({ on: signal(false), size: signal(128) }),
    },
  );
  for (const on of [true, false, true]) {
    await app.set('on', on);
    await app.expectColor(0.75, 0.5, on ? 0 : 0xffffff);
  }
  await app.set('size', 256);
  await app.expectColor(0.75, 0.5, 0);
  expect(await page.evaluate(() => created.scene.getObjectByName('lamp').shadow.map.width)).toBe(256);
});

test('on demand, an idle scene draws nothing and each change shows', async ({ app, page }) => {
  await app.show(square('[position.x]="x()"', '[color]="color()"'), {
    canvas: `${FLAT_VIEW} frameloop="demand"`,
    prepare: () => share({ x: signal(0), color: signal('red') }),
  });
  for (const [name, value, across, color] of [
    ['color', 'blue', 0.5, 0x0000ff],
    ['x', 2, 0.75, 0x0000ff],
  ] as const) {
    const before = await framesDrawn(page);
    await app.frames(20);
    expect(await framesDrawn(page)).toBe(before);
    await app.set(name, value);
    await app.expectColor(across, 0.5, color);
  }
});

test('on demand, the size, buffer, camera and picture follow the box', async ({ app, page }) => {
  await app.open(
    `<div id="box" style="height: 300px" [style.width.px]="width()">
      <ngt-canvas #canvas flat frameloop="demand" (created)="expose(canvas.store)"><ng-template canvasContent>${square()}</ng-template></ngt-canvas>
    </div>`,
    () => share({ width: signal(300) }),
  );
  for (const width of [600, 150]) {
    await app.set('width', width);
    const sizes = await page.evaluate(() => [
      created.size.width(),
      created.gl().getContext().drawingBufferWidth,
      created.camera().aspect,
    ]);
    expect(sizes).toEqual([width, width, width / 300]);
    // The square is 39 pixels wide at this height, whatever the width.
    const { share } = (await app.picture()).find(([red, green]) => red > 200 && green < 128);
    expect(Math.sqrt(share * width * 300)).toBeCloseTo(39, -0.5);
  }
});

test('the buffer follows the pixel ratio of the device, within dpr', async ({ app, page }) => {
  await app.show(square(), { canvas: 'frameloop="demand"' });
  const device = await page.context().newCDPSession(page);
  for (const [deviceScaleFactor, width] of [
    [1.5, 600],
    [3, 800],
    [1, 400],
  ]) {
    await device.send('Emulation.setDeviceMetricsOverride', {
      width: 1000 + width,
      height: 700,
      deviceScaleFactor,
      mobile: false,
    });
    await expect.poll(() => page.evaluate(() => created.gl.domElement.width)).toBe(width);
  }
});

test('a canvas waits for a size, and warns of a missing height', async ({ app, problems }) => {
  await app.open(
    `<div id="box" style="width: 400px" [style.height.px]="height()">
      <ngt-canvas flat (created)="log('created')"><ng-template canvasContent>${square()}</ng-template></ngt-canvas>
    </div>`,
    () => share({ height: signal(null) }),
  );
  await expect.poll(() => problems).toEqual([expect.stringContaining('has no height')]);
  expect([problems.splice(0).length, await app.takeEvents()]).toEqual([1, []]);
  await app.set('height', 300);
  await app.expectColor(0.5, 0.5, 0xff0000);
});

test('a callback that throws on every frame is logged once, and changes are still drawn', async ({
  app,
  problems,
}) => {
  await app.show(`<app-faulty />${square('', '[color]="color()"')}`, {
    prepare: () => {
      share({ color: signal('red') });
      define('app-faulty', {
        template: '',
        setup: () => {
          ngt.beforeRender(() => {
            throw new Error('bad frame');
          });
          ngt.beforeRender(() => events.push('later'));
        },
      });
    },
  });
  await app.takeEvents();
  await app.set('color', 'blue');
  await app.expectColor(0.5, 0.5, 0x0000ff);
  expect(await app.takeEvents()).toContain('later');
  expect(problems.splice(0)).toEqual([expect.stringContaining('bad frame')]);
});

test('a lost context is reported, and the picture comes back with it', async ({ app, page, problems }) => {
  await app.open(
    `<div id="box" style="width: 400px; height: 300px">
      <ngt-canvas #canvas ${FLAT_VIEW} frameloop="demand" (created)="expose($event.gl.getContext().getExtension('WEBGL_lose_context')); $event.gl.setClearColor('lime', 1)">
        <ng-template canvasContent>${square('', '[color]="color()"')}</ng-template>
      </ngt-canvas>
    </div>
    <output>{{ canvas.store.contextLost() }}</output>`,
    () => share({ color: signal('red') }),
  );
  await expect(page.locator('output')).toHaveText('false');
  await page.evaluate(() => created.loseContext());
  await expect(page.locator('output')).toHaveText('true');
  await app.set('color', 'blue');
  await page.evaluate(() => created.restoreContext());
  await expect(page.locator('output')).toHaveText('false');
  await app.expectColor(0.5, 0.5, 0x0000ff);
  await app.expectColor(0.1, 0.1, 0x00ff00);
  expect(problems.splice(0).filter((problem) => !problem.includes('CONTEXT_LOST_WEBGL'))).toEqual([]);
});

test('a renderer with a canvas of its own is shown in the host', async ({ app }) => {
  await app.show(square(`(click)="log('hit')"`), {
    canvas: `${FLAT_VIEW} [gl]="gl"`,
    prepare: () => share({ gl: new THREE.WebGLRenderer() }),
  });
  await app.expectColor(0.5, 0.5, 0xff0000);
  await app.click(0);
  expect(await app.takeEvents()).toEqual(['hit']);
});

test('[gl] takes options for the constructor and properties for the renderer', async ({ app, page }) => {
  await app.show('', {
    canvas: '[gl]="{ antialias: false, stencil: true, toneMappingExposure: 2, toneMapping: 1 }"',
  });
  const found = await page.evaluate(() => [
    created.gl.getContextAttributes(),
    created.gl.toneMappingExposure,
    created.gl.toneMapping,
  ]);
  expect(found).toMatchObject([
    { antialias: false, stencil: true, powerPreference: 'high-performance' },
    2,
    1,
  ]);
});
