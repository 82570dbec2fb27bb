import { expect } from '@playwright/test';
import { testLooks } from './looks';
import { backdrop, FLAT, gap, SWAP, test, tile } from './set';
import { EVERYTHING, testStack } from './stack';

testLooks();
testStack();

test('a stack survives a lost context, and can be destroyed in one', async ({ set, page, problems }) => {
  await set.open(EVERYTHING, { signals: { stack: true, on: true, last: true, amount: 0.5 } });
  await page.waitForLoadState('networkidle');
  const first = await set.shot();
  const lose = async (meanwhile: string) => {
    await page.evaluate('created.gl.forceContextLoss()');
    await page.waitForFunction('store.snapshot.contextLost');
    await set.change(meanwhile);
    await page.evaluate('created.gl.forceContextRestore()');
    await page.waitForFunction('!store.snapshot.contextLost');
    return set.shot();
  };
  await set.set({ amount: 0.8 });
  expect((await lose('state.amount.set(0.5)')).gap(first)).toBe(0);
  await set.set({ stack: false });
  await set.set({ stack: true });
  expect((await lose('state.stack.set(false)')).at(3, 2)).toEqual([0x22, 0x33, 0x44]);
  expect(problems.splice(0).filter((problem) => !/CONTEXT_LOST_WEBGL/.test(problem))).toEqual([]);
});

test('a stack can be destroyed in the middle of a frame, and leaves nothing', async ({ set }) => {
  const plain = await set.open(
    `${backdrop('grey')} ${tile('#one name="one"')}
    @if (stack()) { <ngtp-effects><ngtp-outline [objects]="one" /><ngtp-bloom /><ngtp-vignette /></ngtp-effects> }`,
    { signals: { stack: false } },
  );
  const before = await set.holdings();
  await set.set({ stack: true });
  const after = await set.change(`created.scene.getObjectByName('one').onAfterRender = function () {
    delete this.onAfterRender;
    state.stack.set(false);
    app.tick();
  }`);
  expect([after.gap(plain), await set.holdings()]).toEqual([0, before]);
});

test("a cube camera in a portal gets all its six views, and none of the portal's effects", async ({
  set,
  page,
}) => {
  await set.open(
    `<ngt-portal autoRender><ng-template portalContent>
      ${backdrop('red')} <ngt-group (created)="groups.push($event)" />
      <ngtp-effects><ngtp-color-grade saturation="0" /></ngtp-effects>
    </ng-template></ngt-portal>`,
    { members: () => ({ groups: [] }) },
  );
  const faces = await page.evaluate(() => {
    const [target, pixel] = [new THREE.WebGLCubeRenderTarget(8), new Uint8Array(4)];
    new THREE.CubeCamera(0.1, 10, target).update(created.gl, state.groups[0].parent);
    return [0, 1, 2, 3, 4, 5].map((face) => {
      created.gl.readRenderTargetPixels(target, 4, 4, 1, 1, pixel, face);
      return [...pixel];
    });
  });
  expect(faces).toEqual(new Array(6).fill([255, 0, 0, 255]));
});

test('a table shows when it has come, stays until the next has, and goes if that fails', async ({
  set,
  page,
}) => {
  const answers: Record<string, (body: string) => void> = {};
  await page.route('**/*.cube', (route) => {
    answers[new URL(route.request().url()).pathname] = (body) => route.fulfill({ body });
  });
  const answer = async (path: string, body: string) => {
    await expect.poll(() => path in answers).toBe(true);
    answers[path](body);
    await page.waitForFunction('events.length > 0');
    return [await page.evaluate('events.pop()'), (await set.shot()).at(0, 0)];
  };
  const early = await set.open(
    `${backdrop('red')}
    <ngtp-effects><ngtp-vignette /><ngtp-lut [src]="src()" (loaded)="log('loaded')" (failed)="log($event.message)" /></ngtp-effects>`,
    { signals: { src: 'a.cube' } },
  );
  const { programs } = await set.tally();
  expect(early.at(0, 0)).toEqual([255, 0, 0]);
  expect(await answer('/a.cube', SWAP)).toEqual(['loaded', [0, 0, 255]]);
  expect((await set.set({ src: 'b.cube' })).at(0, 0)).toEqual([0, 0, 255]);
  expect(await answer('/b.cube', SWAP.slice(0, -6))).toEqual([
    expect.stringContaining('8 colours, and it has 7'),
    [255, 0, 0],
  ]);
  expect((await set.tally()).programs).toBe(programs);
});

test("three's passes run in a stack, and a fragment that does not compile is left out", async ({
  set,
  problems,
}) => {
  const shot = await set.open(
    `${backdrop('red')}
    <ngtp-effects><ngtp-effect [fragment]="fragment()" /><ngtp-effect [pass]="pass" /><ngtp-color-grade exposure="-2.2" /></ngtp-effects>`,
    {
      signals: { fragment: 'vec4 effect(vec4 color, vec2 uv) {\n  return colour;\n}' },
      members: async () => ({
        pass: new (await (window as any).loadShaderPass())({
          uniforms: { tDiffuse: { value: null } },
          vertexShader: 'varying vec2 vUv; void main() { vUv = uv; gl_Position = vec4(position, 1.0); }',
          fragmentShader:
            'uniform sampler2D tDiffuse; varying vec2 vUv; void main() { gl_FragColor = texture2D(tDiffuse, vUv).grba; }',
        }),
      }),
    },
  );
  expect(gap(shot.at(0, 0), [0, 128, 0])).toBeLessThanOrEqual(1);
  expect(problems.splice(0)).toEqual([
    expect.stringMatching(/<ngtp-effect> cannot compile its fragment: .*0:2: 'colour'/),
  ]);
  const mended = await set.set({ fragment: 'vec4 effect(vec4 color, vec2 uv) { return color.bgra; }' });
  expect(gap(mended.at(0, 0), [0, 0, 128])).toBeLessThanOrEqual(1);
});

test('text, wide lines and cut-outs are outlined by their own shapes', async ({ set }) => {
  await set.open(
    `${backdrop('black')}
    <ngts-text #text text="I" fontSize="3" anchorX="center" anchorY="middle" [position.x]="-2.5" />
    <ngts-line #line [points]="[[0, -1, 0], [0, 1, 0]]" lineWidth="10" />
    ${tile('#cut [position.x]="2.5" [scale]="2"', '[alphaMap]="half" alphaTest="0.5"')}
    <ngtp-effects><ngtp-outline [objects]="[text, line, cut]" color="lime" /></ngtp-effects>`,
    {
      members: () => ({
        half: Object.assign(new THREE.DataTexture(new Uint8Array([0, 0, 0, 0, 255, 255, 255, 255]), 2, 1), {
          needsUpdate: true,
        }),
      }),
    },
  );
  const row = async () => {
    const shot = await set.shot();
    const colors = Array.from({ length: 160 }, (_, at) => shot.at(at / 20 - 3.99, 0));
    const letters = colors.map(([r, g]) => (r > 240 ? 'W' : r < 9 && g > 240 ? 'g' : g < 9 ? '.' : ''));
    return [letters.join('').replace(/(.)\1+/g, '$1'), shot.at(2.42, 0)];
  };
  await expect.poll(row).toEqual(['.gWg.gWg.gWg.', [0, 255, 0]]);
});

test('a pixel that is no number, and an object that throws, spoil nothing else', async ({
  set,
  problems,
}) => {
  const shot = await set.open(
    `${backdrop('#404040')}
    <ngt-mesh [scale]="0.1"><ngt-plane-geometry /><ngt-shader-material [fragmentShader]="nan" /></ngt-mesh>
    <ngt-primitive *args="[broken]" />
    <ngtp-effects><ngtp-bloom /><ngtp-depth-of-field focus="3" /><ngtp-color-grade exposure="2.2" /></ngtp-effects>`,
    {
      members: () => ({
        nan: 'uniform float zero; void main() { gl_FragColor = vec4(vec3(zero / zero), 1.0); }',
        broken: Object.assign(new THREE.Mesh(new THREE.PlaneGeometry()), {
          onBeforeRender() {
            throw new Error('broken');
          },
        }),
      }),
    },
  );
  expect(shot.count((color, x, y) => Math.hypot(x, y) > 0.8 && gap(color, [128, 128, 128]) > 2)).toBe(0);
  expect(problems.splice(0)).toEqual([expect.stringContaining('cannot be drawn')]);
});

test('grain moves only if it is animated, enabled and welcome', async ({ set, page }) => {
  const still = await set.open(
    `${backdrop('grey')}<ngtp-effects [enabled]="on()"><ngtp-noise [animated]="animated()" /></ngtp-effects>`,
    { canvas: FLAT, signals: { on: true, animated: false } },
  );
  const picture = await page.evaluate('latest()');
  await page.evaluate('state.animated.set(true)');
  await expect.poll(() => page.evaluate('latest()')).not.toBe(picture);
  expect((await set.set({ on: false })).at(0, 0)).toEqual([128, 128, 128]);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect((await set.set({ on: true })).gap(still)).toBe(0);
});
