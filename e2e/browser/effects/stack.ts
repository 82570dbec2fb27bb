import { expect } from '@playwright/test';
import { backdrop, FLAT, gap, PAGE, type Shot, SWAP, test, tile } from './set';

/** Every effect, each with an input that follows `amount`. */
export const EVERYTHING = `${backdrop('#234')} ${tile('#one [rotation.z]="0.3"', '[color]="[3, 1, 0]"')}
  @if (stack()) {
    <ngtp-effects>
      <ngtp-ambient-occlusion [radius]="amount()" [enabled]="on()" /><ngtp-depth-of-field [blur]="4 * amount()" [enabled]="on()" />
      <ngtp-bloom [radius]="amount()" [enabled]="on()" /><ngtp-outline [objects]="one" [width]="4 * amount()" [enabled]="on()" />
      <ngtp-smaa [threshold]="amount() / 4" [enabled]="on()" /><ngtp-lut src="swap.cube" [intensity]="amount()" [enabled]="on()" />
      <ngtp-noise [intensity]="amount() / 9" [enabled]="on()" /><ngtp-color-grade [hue]="amount()" [enabled]="on()" />
      <ngtp-vignette [intensity]="amount()" [enabled]="on() || last()" />
    </ngtp-effects>
  }`;

/** How a stack lives with the rest of a canvas. */
export function testStack() {
  test.beforeEach(({ page }) => page.route('**/swap.cube', (route) => route.fulfill({ body: SWAP })));

  test('a stack compiles once, follows the size, and frees all that it made', async ({ set, page }) => {
    const plain = await set.open(EVERYTHING, {
      canvas: `${FLAT} [dpr]="dpr()"`,
      signals: { stack: false, on: false, last: false, amount: 0.5, dpr: 1 },
    });
    const idle = await set.set({ stack: true });
    expect([idle.gap(plain), (await set.tally()).renders]).toEqual([0, 1]);
    await page.waitForLoadState('networkidle');
    const before = await set.holdings();
    const first = await set.set({ on: true });
    expect(first.gap(plain)).toBeGreaterThan(100);

    const { programs } = await set.tally();
    expect((await set.set({ amount: 0.9 })).gap(first)).toBeGreaterThan(30);
    await set.set({ amount: 0.5 });
    const dense = await set.set({ dpr: 2 });
    expect(dense.png.width).toBe(320);
    for (const x of [0, 0.62, 1, 3]) expect(gap(dense.at(x, 0), first.at(x, 0)), `at ${x}`).toBeLessThan(40);
    await set.set({ dpr: 1 });
    for (const size of ['0px', '33px', '160px']) await set.change(`box.style.width = '${size}'`);
    expect((await set.shot()).gap(first)).toBe(0);
    expect((await set.tally()).programs).toBe(programs);

    expect((await set.set({ on: false, last: true })).at(0, 0)).toEqual(plain.at(0, 0));
    expect((await set.set({ on: true })).gap(first)).toBe(0);
    const held = await set.holdings();
    await set.set({ on: false, last: false });
    expect((await set.set({ on: true })).gap(first)).toBe(0);
    expect(await set.holdings()).toEqual(held);
    expect((await set.set({ stack: false })).gap(plain)).toBe(0);
    expect(await set.holdings()).toEqual(before);
  });

  test('the inputs of an effect glide, and it can enter and leave', async ({ set, page }) => {
    await set.open(
      `${backdrop('white')} ${tile('#one')}
      <ngtp-effects>
        @if (there()) {
          <ngtp-vignette radius="0" [intensity]="on() ? 1 : 0.5" [transition]="held" [enter]="{ intensity: 0 }" [leave]="{ intensity: 0 }" />
        }
        <ngtp-color-grade [saturation]="grey() ? 0 : 1" [transition]="held" />
        <ngtp-outline [objects]="one" [color]="on() ? 'blue' : 'lime'" [width]="on() ? 10 : 2" [transition]="held" />
        <ngtp-bloom [radius]="on() ? 0 : 0.5" [transition]="held" />
      </ngtp-effects>`,
      {
        signals: { there: false, on: false, grey: false },
        // The test says how far all have come.
        members: () => ({ held: { duration: 1e6, easing: () => (window as any).progress ?? 0 } }),
      },
    );
    const at = async (share: number, changes = '') => {
      await page.evaluate(`window.progress = ${share}; ${changes}; nextFrames(4)`);
      return set.latest();
    };
    const arrive = async () => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      const shot = await set.shot();
      await page.emulateMedia({ reducedMotion: 'no-preference' });
      await page.waitForFunction('!store.snapshot.reducedMotion');
      return shot;
    };
    const corner = (shot: Shot) => shot.at(3.99, 2.99)[0];
    expect(corner(await at(0.5, 'state.there.set(true)'))).toBeCloseTo(191, -0.6);
    expect(corner(await arrive())).toBeCloseTo(128, -0.6);

    const { programs } = await set.tally();
    const half = await at(0.5, 'state.on.set(true)');
    expect(corner(half)).toBeCloseTo(64, -0.6);
    expect(gap(half.at(0.77, 0), [0, 188, 188])).toBeLessThanOrEqual(2);
    expect(half.at(0.87, 0)[0]).toBeGreaterThan(200);
    // Past the target, the radius of the bloom would be below 0.
    expect(gap((await at(1.2)).at(0.77, 0), [0, 0, 255])).toBeLessThanOrEqual(2);
    await arrive();
    expect(gap((await at(0.5, 'state.grey.set(true)')).at(0, 0), [155, 27, 27])).toBeLessThanOrEqual(2);
    expect((await set.tally()).programs).toBe(programs);

    await arrive();
    expect(corner(await at(0.5, 'state.there.set(false)'))).toBeCloseTo(128, -0.6);
    expect(corner(await arrive())).toBe(255);
  });

  test('a stack works in a render texture, in a portal, and under a portal', async ({ set }) => {
    const GREY = '<ngtp-color-grade saturation="0" />';
    const plain = await set.open(
      `${backdrop('#c04020')}
      <ngt-mesh [position.x]="-2" [scale]="3"><ngt-plane-geometry /><ngt-mesh-basic-material>
        <ngts-render-texture width="60" height="60"><ng-template renderTextureContent>
          ${backdrop('#2060a0')} ${tile('#inner [position.y]="1"')}
          <ngtp-effects [enabled]="on() === 'texture'"><ngtp-outline [objects]="inner" color="lime" width="4" /></ngtp-effects>
        </ng-template></ngts-render-texture>
      </ngt-mesh-basic-material></ngt-mesh>
      <ngt-portal autoRender><ng-template portalContent>
        ${tile('[position.x]="2"', 'color="#2080c0"')}
        <ngtp-effects [enabled]="on().includes('portal')">${GREY}</ngtp-effects>
      </ng-template></ngt-portal>
      <ngtp-effects [enabled]="on().includes('scene')">${GREY}</ngtp-effects>`,
      { signals: { on: '' } },
    );
    const inTexture = await set.set({ on: 'texture' });
    expect(inTexture.at(-1.58, 0.65)).toEqual([0, 255, 0]);
    expect(inTexture.gap(plain, (x, y) => Math.hypot(x + 2, y - 0.65) > 0.85)).toBeLessThanOrEqual(2);
    for (const on of ['portal', 'scene', 'scene portal']) {
      const shot = await set.set({ on });
      const expected = (name: string, x: number) => {
        const [r, g, b] = plain.at(x, 0);
        const grey = 0.2126 * r + 0.7152 * g + 0.0722 * b;
        expect(
          gap(shot.at(x, 0), on.includes(name) ? [grey, grey, grey] : [r, g, b]),
          `${name} with ${on}`,
        ).toBeLessThanOrEqual(2);
      };
      expected('portal', 2);
      expected('scene', 0.5);
    }
  });

  test('shadows, glass and a view in a corner look the same, and the canvas can go at any time', async ({
    set,
    page,
  }) => {
    const plain = await set.open(
      `${backdrop('#456')}
      <ngt-directional-light castShadow [position]="[2, 1, 4]" [parameters]="{ 'shadow.mapSize': [64, 64] }" />
      <ngt-mesh receiveShadow [scale]="5"><ngt-plane-geometry /><ngt-mesh-lambert-material color="#8c8" /></ngt-mesh>
      <ngt-mesh castShadow [position.z]="2"><ngt-box-geometry /><ngt-mesh-physical-material transmission="1" color="#fcc" /></ngt-mesh>
      <app-corner />
      <ngtp-effects [enabled]="on()"><app-look /></ngtp-effects>`,
      {
        canvas: `${FLAT} shadows`,
        signals: { on: false },
        members: () => {
          const draw = ({ gl, camera }: any) => {
            gl.autoClear = false;
            gl.setViewport(120, 90, 40, 30);
            gl.render(badge, camera);
            gl.setViewport(0, 0, 160, 120);
            gl.autoClear = true;
          };
          const badge = new THREE.Mesh(
            new THREE.PlaneGeometry(4, 2),
            new THREE.MeshBasicMaterial({ color: 'red' }),
          );
          const setup = () => void (window as any).overPicture(ngt.injectStore(), draw);
          define('app-corner', { template: '', setup });
          define('app-look', { template: '<ngtp-bloom threshold="9" /><ngtp-vignette radius="1" />' });
          return {};
        },
      },
    );
    expect(plain.count(([r, g, b]) => r > 150 && g + b < 150)).toBe(20 * 10);
    const stacked = await set.set({ on: true });
    expect((await set.tally()).renders).toBeGreaterThan(5);
    expect(stacked.gap(plain)).toBeLessThanOrEqual(2);
    await page.evaluate('store.snapshot.invalidate(); app.destroy(); nextFrames(3)');
  });

  test('an effect of your own shares the pass, or reads the picture', async ({ set }) => {
    await set.open(
      `${tile('[position]="[-2, 1, 0]"', 'color="#c08040"')} ${tile('[position]="[-2, -1, 0]"', 'color="black" transparent opacity="0.5"')}
      <ngtp-effects>
        @for (one of copies(); track one) { <ngtp-effect [fragment]="invert" [uniforms]="{ amount: 1 }" [node]="invertNode" /> }
        <ngtp-effect [enabled]="mirror()" [fragment]="flip" [node]="flipNode" />
      </ngtp-effects>`,
      {
        signals: { copies: [1], mirror: false },
        members: () => ({
          invert: `#include <common>
            #define ONE 1.0
            uniform float amount; // A comment, with a brace: {
            const vec3 white = vec3(ONE), black = vec3(0.0);
            vec3 straight(vec3 rgb) { return saturate(white - rgb + black); }
            vec4 effect(vec4 color, vec2 uv) { color.rgb = mix(color.rgb, straight(color.rgb), amount); return color; }`,
          invertNode: (color: any) => color.rgb.oneMinus().toVec4().setW(color.a),
          flip: 'vec4 effect(vec4 color, vec2 uv) { return pictureAt(vec2(1.0 - uv.x, uv.y)); }',
          flipNode: (_: unknown, picture: any) => picture.sample(picture.getDefaultUV().flipX()),
        }),
      },
    );
    const inverted = await set.shot();
    expect(gap(inverted.at(-2, 1), [0x3f, 0x7f, 0xbf])).toBeLessThanOrEqual(1);
    expect(gap(inverted.at(-2, -1), [148, 168, 208])).toBeLessThanOrEqual(2);
    expect(inverted.at(2, 1)).toEqual(PAGE);
    const mirrored = await set.set({ copies: [1, 2], mirror: true });
    expect(gap(mirrored.at(2, 1), [0xc0, 0x80, 0x40])).toBeLessThanOrEqual(1);
    expect(mirrored.at(-2, 1)).toEqual(PAGE);
  });
}
