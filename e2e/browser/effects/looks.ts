import { expect } from '@playwright/test';
import type { Rgb } from '../../support/pixels';
import { backdrop, gap, PAGE, type Shot, SWAP, test, tile } from './set';

const MAPPED = 'orthographic [camera]="{ zoom: 20, position: [0, 0, 10] }"';
const TONE_MAPPINGS = ['No', 'Linear', 'Reinhard', 'Cineon', 'ACESFilmic', 'AgX', 'Neutral'];
const isGreen = ([r, g, b]: Rgb) => g > 240 && r < 15 && b < 15;

/** What each effect does, and what it leaves alone. */
export function testLooks() {
  test('what no effect reaches keeps its colour, under every tone mapping and on any background', async ({
    set,
    renderer,
  }) => {
    const glsl = `<ngts-text text="Ab" fontSize="1" [position]="[2, -2, 0]" color="#ca8" />
      <ngts-line [points]="[[-4, -2.5, 0], [0, -1.7, 0]]" lineWidth="3" color="#5c9" />`;
    await set.open(
      `@if (background()) { <ngt-color *args="[background()]" attach="background" /> }
      <ngt-fog *args="['#789', 9, 30]" attach="fog" />
      <ngt-directional-light [position]="[1, 1, 1]" />
      <ngt-mesh [position]="[-2, 1, -4]"><ngt-sphere-geometry /><ngt-mesh-standard-material color="#c84" /></ngt-mesh>
      ${tile('[position.x]="2" [rotation.z]="0.3"', 'color="#4080c0" [toneMapped]="false"')}
      ${tile('[position]="[1, 0, 1]" [scale]="2" [rotation.z]="0.1"', 'color="#c33" transparent opacity="0.4"')}
      ${tile(`[position]="[-1, 0, 2]" [visible]="background() !== 'white'"`, 'color="#242" transparent [blending]="2"')}
      ${tile('#away [position.x]="50"')}
      ${renderer === 'WebGL' ? glsl : ''}
      <ngtp-effects [enabled]="on()">
        <ngtp-outline [objects]="away" /><ngtp-bloom /><ngtp-vignette radius="1" /><ngtp-color-grade saturation="1.0001" />
      </ngtp-effects>`,
      { canvas: `${MAPPED} [linear]="linear()"`, signals: { on: false, background: null, linear: false } },
    );
    if (renderer === 'WebGL')
      await expect
        .poll(async () =>
          (await set.shot()).count((color, x, y) => x > 1 && y < -1.5 && gap(color, PAGE) > 9),
        )
        .toBeGreaterThan(0);
    const backgrounds = [null, 'white', '#123456'];
    for (const [index, mapping] of [...TONE_MAPPINGS, 'No', 'ACESFilmic'].entries()) {
      const given = { background: backgrounds[index % 3], linear: index >= TONE_MAPPINGS.length };
      await set.set(given);
      const plain = await set.change(
        `created.gl.toneMapping = THREE.${mapping}ToneMapping; state.on.set(false)`,
      );
      const stacked = await set.set({ on: true });
      expect((await set.tally()).renders).toBeGreaterThan(5);
      expect(stacked.gap(plain), `${mapping} ${JSON.stringify(given)}`).toBeLessThanOrEqual(2);
    }
  });

  test('bloom glows in the colour of the light, as far as its radius, also on a transparent canvas', async ({
    set,
  }) => {
    const plain = await set.open(
      `@if (dark()) { ${backdrop('black')} }
      ${tile('[position.x]="-2"', '[color]="[6, 0.1, 0.1]"')} ${tile('#white [position.x]="3"', 'color="white"')}
      <ngtp-effects><ngtp-outline [objects]="lined() ? white : null" color="white" /><ngtp-color-grade [exposure]="exposure()" /><ngtp-bloom [enabled]="on()" [threshold]="threshold()" /></ngtp-effects>`,
      { canvas: MAPPED, signals: { dark: true, on: false, threshold: 1, lined: false, exposure: 0 } },
    );
    const lit = await set.set({ on: true });
    const [r, g] = lit.at(-1.3, 0);
    expect(r).toBeGreaterThan(Math.max(60, 1.5 * g));
    expect(lit.gap(plain, (x) => x > 1.5)).toBeLessThanOrEqual(2);
    expect((await set.set({ lined: true })).gap(lit, (x) => x < 2.3)).toBe(0);
    expect((await set.set({ lined: false, exposure: -2 })).at(-1.3, 0)).toEqual([0, 0, 0]);
    await set.set({ exposure: 0 });
    for (const mapping of ['Reinhard', 'Cineon', 'AgX', 'Neutral', 'No']) {
      const shot = await set.change(`created.gl.toneMapping = THREE.${mapping}ToneMapping`);
      expect(shot.at(-1.3, 0)[0], mapping).toBeGreaterThan(40);
      expect(shot.at(2.3, 0)[0], mapping).toBeLessThanOrEqual(2);
    }
    const clear = await set.set({ dark: false });
    expect(clear.at(-1.3, 0)[0]).toBeGreaterThan(PAGE[0] + 40);
    expect(clear.at(2, 2)).toEqual(PAGE);
    expect((await set.set({ threshold: 10 })).at(-1.3, 0)).toEqual(PAGE);
  });

  test('a pure colour glows only if its light is above white', async ({ set, renderer }) => {
    await set.open(
      `${backdrop('black')}
      ${tile('[position]="[-3, 2, 0]"')} ${tile('[position]="[-3, -2, 0]"', 'color="blue"')}
      ${tile('[position.x]="-3"', `color="lime" [toneMapped]="${renderer !== 'WebGL'}"`)}
      ${tile('[position.x]="3"', '[color]="[0, 0, 3]"')}
      <ngtp-effects [enabled]="on()"><ngtp-bloom /></ngtp-effects>`,
      { canvas: MAPPED, signals: { on: false } },
    );
    for (const mapping of ['AgX', 'Neutral']) {
      const plain = await set.change(
        `created.gl.toneMapping = THREE.${mapping}ToneMapping; state.on.set(false)`,
      );
      const lit = await set.set({ on: true });
      expect(
        lit.gap(plain, (x) => x < 0),
        mapping,
      ).toBeLessThanOrEqual(2);
      expect(lit.at(2.3, 0)[2], mapping).toBeGreaterThan(40);
    }
  });

  test('the effects that recolour share a pass, in the order of the template', async ({
    set,
    page,
    renderer,
  }) => {
    await page.route('**/swap.cube', (route) => route.fulfill({ body: SWAP }));
    const plain = await set.open(
      `${tile('[scale]="[8, 3, 1]" [position.y]="1.5"', 'color="#c08040"')}
      <ngtp-effects>
        @for (name of names(); track 'is ' + name) {
          @switch (name) {
            @case ('lut') { <ngtp-lut src="swap.cube" /> }
            @case ('warm') { <ngtp-color-grade temperature="1" /> }
            @case ('grey') { <ngtp-color-grade saturation="0" /> }
            @case ('flat') { <ngtp-color-grade contrast="0.5" exposure="-2.2" /> }
            @case ('vignette') { <ngtp-vignette intensity="1" /> }
            @case ('noise') { <ngtp-noise intensity="0.2" /> }
          }
        }
      </ngtp-effects>`,
      { signals: { names: [] } },
    );
    const middle = async (...names: string[]) => (await set.set({ names })).at(0, 0.5);
    await expect.poll(async () => gap(await middle('lut'), [0x40, 0x80, 0xc0])).toBeLessThanOrEqual(1);
    const [r, , b] = await middle('lut', 'grey', 'warm');
    expect(r - b).toBeGreaterThan(30);
    expect(new Set(await middle('lut', 'warm', 'grey')).size).toBe(1);
    expect(gap(await middle('flat'), [112, 96, 80])).toBeLessThanOrEqual(1);

    const dim = await set.set({ names: ['vignette'] });
    expect(dim.gap(plain, (x, y) => Math.hypot(x, y) < 1.5)).toBe(0);
    expect(dim.at(3.95, 2.95)[0]).toBeLessThan(5);
    const grainy = await set.set({ names: ['noise'] });
    const share = (sign: number) =>
      grainy.count(([, g], _, y) => y > 0 && sign * (g - 0x80) > 5) / (160 * 60);
    expect(Math.min(share(1), share(-1))).toBeGreaterThan(0.33);

    const all = await set.set({ names: ['lut', 'warm', 'grey', 'flat', 'vignette', 'noise'] });
    expect(all.gap(plain, (_, y) => y < 0)).toBe(0);
    // The scene, and one pass. Under WebGPU, another does the tone mapping.
    expect((await set.tally()).renders).toBe(renderer === 'WebGL' ? 2 : 3);
  });

  test('an outline shows on every kind of object, and on one instance of many', async ({ set, renderer }) => {
    const plain = await set.open(
      `${backdrop('white')}
      <ngt-batch>${tile('#batched [position]="[-3, 2, 0]"')} ${tile('[position]="[-1, 2, 0]"')}</ngt-batch>
      <ngt-primitive *args="[skinned]" /> <ngt-primitive *args="[morphed]" /> <ngt-primitive *args="[mixed]" />
      <ngt-instances #items [items]="{ length: 3000 }" [itemPosition]="place"><ngt-plane-geometry /><ngt-mesh-basic-material color="red" /></ngt-instances>
      ${tile('#glass [position]="[-3, -2, 0]"', 'color="red" transparent opacity="0.2"')}
      <ngt-sprite #sprite [position]="[-1, -2, 0]"><ngt-sprite-material color="red" /></ngt-sprite>
      ${tile('#hidden [position]="[1, -2, -1]"')} ${tile('[position]="[1, -2, 0]" [scale]="1.6"', 'color="black"')}
      ${tile('#onTop [position]="[1, -2, -1]" [renderOrder]="1"', 'color="red" [depthTest]="false" [depthWrite]="false"')}
      <ngt-group selection>
        <ngt-group [select]="picked() === 'selected'">${tile('[position]="[3, -2, 0]"')}</ngt-group>
        <ngtp-effects>
          <ngtp-outline color="lime" />
          <ngtp-outline color="lime" [hiddenOpacity]="through()" [objects]="{
            batched, skinned, morphed, glass, sprite, hidden, onTop, items,
            item: { object: items.object, instanceId: 1 }, mixed: { object: mixed, batchId: 1 },
            gone: [{ object: items.object, instanceId: 3000 }, { object: mixed, batchId: 7 }, null],
          }[picked()]" />
        </ngtp-effects>
      </ngt-group>`,
      {
        signals: { picked: '', through: 1 },
        members: () => {
          const material = new THREE.MeshBasicMaterial({ color: 'red' });
          const [posed, moved] = [new THREE.PlaneGeometry(), new THREE.PlaneGeometry()];
          posed.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(new Array(16).fill(0), 4));
          posed.setAttribute(
            'skinWeight',
            new THREE.Float32BufferAttribute(
              [0, 0, 0, 0].flatMap(() => [1, 0, 0, 0]),
              4,
            ),
          );
          const [skinned, bone] = [new THREE.SkinnedMesh(posed, material), new THREE.Bone()];
          skinned.add(bone).bind(new THREE.Skeleton([bone]));
          bone.position.set(1, 2, 0);
          moved.morphAttributes.position = [new THREE.PlaneGeometry().translate(3, 2, 0).attributes.position];
          const morphed = new THREE.Mesh(moved, material);
          morphed.morphTargetInfluences[0] = 1;
          const mixed = new THREE.BatchedMesh(2, 100, 200, material);
          [new THREE.CircleGeometry(0.8, 8), new THREE.PlaneGeometry()].forEach((shape, at) =>
            mixed.setMatrixAt(
              mixed.addInstance(mixed.addGeometry(shape)),
              new THREE.Matrix4().setPosition(1 + 2 * at, 0, 0),
            ),
          );
          return { skinned, morphed, mixed, place: (_: unknown, at: number) => [-1 - 2 * at, 0, 0] };
        },
      },
    );
    const places: Record<string, [number, number][]> = {
      batched: [[-3, 2]],
      skinned: [[1, 2]],
      morphed: [[3, 2]],
      item: [[-3, 0]],
      items: [
        [-3, 0],
        [-1, 0],
      ],
      mixed: [[3, 0]],
      glass: [[-3, -2]],
      sprite: [[-1, -2]],
      hidden: [[1, -2]],
      selected: [[3, -2]],
      gone: [],
    };
    const expectRings = (shot: Shot, centres: [number, number][], name: string) => {
      const away = (x: number, y: number) =>
        Math.min(...centres.map(([a, b]) => Math.max(Math.abs(x - a), Math.abs(y - b))));
      expect(
        shot.gap(plain, (x, y) => away(x, y) < 0.5 || away(x, y) > 0.65),
        name,
      ).toBeLessThanOrEqual(2);
      // Four sides of 20 pixels by 3, and some in the corners.
      expect(shot.count(isGreen), name).toBeGreaterThanOrEqual(240 * centres.length);
    };
    for (const [picked, centres] of Object.entries(places))
      expectRings(await set.set({ picked }), centres, `${renderer}: ${picked}`);
    expectRings(await set.set({ picked: 'hidden', through: 0 }), [], 'hidden');
    expectRings(await set.set({ picked: 'onTop' }), places['hidden'], 'on top');
    expectRings(await set.set({ picked: 'batched' }), places['batched'], 'in view');
    expect((await set.set({ picked: '' })).gap(plain)).toBe(0);
  });

  test('an outline stays outside what can be seen through, and follows a cut', async ({ set, renderer }) => {
    const line =
      '<ngts-line #line [points]="[[0, -1, 0], [0, 1, 0]]" lineWidth="20" transparent opacity="0.3" />';
    const plain = await set.open(
      `${backdrop('black')} ${tile('#veiled [position.x]="-2"', 'transparent [map]="veil"')}
      ${renderer === 'WebGL' ? line : ''} <ngt-primitive *args="[clipping]" />
      <ngtp-effects [enabled]="on()"><ngtp-outline color="lime" [objects]="[veiled, line, cut]" /></ngtp-effects>`,
      {
        signals: { on: false },
        members: () => {
          const clippingPlanes = [new THREE.Plane(new THREE.Vector3(0, 1, 0), 0)];
          const material = new THREE.MeshBasicMaterial({ color: 'red' });
          const cut = new THREE.Mesh(new THREE.PlaneGeometry().translate(2, 0, 0), material);
          // The same as the ClippingGroup of three/webgpu.
          const clipping = Object.assign(new THREE.Group(), {
            isClippingGroup: true,
            enabled: true,
            clippingPlanes,
          });
          const veil = Object.assign(new THREE.DataTexture(Uint8Array.of(255, 0, 0, 80)), {
            needsUpdate: true,
          });
          return { veil, cut, clipping: clipping.add(new THREE.Group().add(cut)) };
        },
      },
    );
    if (renderer === 'WebGL')
      await set.change(
        'created.gl.localClippingEnabled = true; state.cut.material.clippingPlanes = state.clipping.clippingPlanes',
      );
    const lined = await set.set({ on: true });
    expect(lined.gap(plain, (x, y) => Math.max(Math.abs(Math.abs(x + 1) - 1), Math.abs(y)) < 0.5)).toBe(0);
    expect([lined.at(-2.57, 0), lined.at(2, -0.07), lined.at(2, -0.57)].map(isGreen)).toEqual([
      true,
      true,
      false,
    ]);
  });

  for (const [name, gl] of Object.entries({
    plain: {},
    logarithmic: { logarithmicDepthBuffer: true },
    reversed: { reversedDepthBuffer: true },
    stencil: { stencil: true },
  })) {
    test(`occlusion and depth of field read a ${name} depth buffer, of either camera`, async ({ set }) => {
      await set.open(
        `@if (perspective()) { <ngts-perspective-camera makeDefault [position]="[0, 0, 30]" [fov]="11.42" /> }
        ${tile('[scale]="[4, 12, 1]" [position.x]="-2.5" [rotation.x]="0.05"', 'color="white"')}
        ${tile('[position]="[-2.5, 0, 0.3]"', 'color="white"')}
        ${tile('[position]="[2, 1.5, 0]"')} ${tile('[position]="[2, -1.5, -8]"')}
        <ngtp-effects>
          <ngtp-ambient-occlusion [enabled]="on() === 'shade'" />
          <ngtp-depth-of-field [enabled]="on() === 'lens'" [focus]="focus()" range="3" />
        </ngtp-effects>`,
        { gl, signals: { on: '', perspective: false, focus: null } },
      );
      for (const perspective of [false, true]) {
        const plain = await set.set({ perspective, on: '', focus: null });
        const shaded = await set.set({ on: 'shade' });
        expect(shaded.at(-1.9, 0)[0]).toBeLessThan(225);
        expect(shaded.gap(plain, (x, y) => Math.hypot(x + 2.5, y) > 1.5)).toBeLessThanOrEqual(2);
        const [near, far] = [
          (x: number, y: number) => x > 0.5 && y > 0,
          (x: number, y: number) => x > 0.5 && y < 0,
        ];
        const onNear = await set.set({ on: 'lens' });
        expect(onNear.gap(plain, near)).toBeLessThanOrEqual(2);
        expect(onNear.gap(plain, far)).toBeGreaterThan(60);
        const onFar = await set.set({ focus: [0, 0, -8] });
        expect(onFar.gap(plain, near)).toBeGreaterThan(60);
        expect(onFar.gap(plain, (x, y) => Math.hypot(x - 1.8, y + 1.35) < 0.2)).toBeLessThanOrEqual(2);
      }
    });
  }

  test('SMAA brings jagged edges nearer to the truth, and leaves straight ones', async ({ set }) => {
    const smooth = await set.open(
      `${backdrop('black')}
      ${tile('[position.x]="-1.5" [scale]="3" [rotation.z]="0.15"', 'color="#444"')} ${tile('[position.x]="2" [scale]="2"', 'color="white"')}
      <ngtp-effects [samples]="samples()"><ngtp-vignette radius="1" /><ngtp-smaa [enabled]="on()" /></ngtp-effects>`,
      { signals: { on: false, samples: null } },
    );
    const jagged = await set.set({ samples: 0 });
    const mended = await set.set({ on: true });
    expect(mended.meanGap(smooth)).toBeLessThan(0.75 * jagged.meanGap(smooth));
    expect(mended.gap(smooth, (x) => x > 0.7)).toBe(0);
  });
}
