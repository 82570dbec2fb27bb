import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Aspect, Spot } from './twins';
import { pixelAt, type View } from './view';

/** The states in which each scene is compared, in order. `used` is left out for a scene with nothing to `use`. */
export type State = 'first' | 'used' | 'resized' | 'changed';

export interface Script {
  /** What the first picture must show, if it is not enough that it is not black. Empty for a scene that draws nothing. */
  shows?: Spot[];
  use?: (view: View) => Promise<unknown>;
  /** Where the two renderers are known to differ. The manual lists each. */
  differs?: Partial<Record<State, Aspect[]>>;
  /** What ngt3d's console may say because of that, and angular-three's does not. */
  complains?: RegExp;
}

const SCENES = join(import.meta.dirname, '../app/scenes');

const COMBINATIONS = [
  'n8ao+bloom',
  'bloom+tone-mapping+vignette',
  'sepia+lut',
  'lut+sepia',
  'outline+selective-bloom+smaa',
  'depth-of-field+god-rays+fxaa',
  'tilt-shift2+bloom+scanline',
];

/** Removing one of these throws on angular-three, and it stays in the picture. */
const STUCK_EFFECTS = [
  'color-depth',
  'depth',
  'dot-screen',
  'fxaa',
  'lens-flare',
  'lut',
  'sepia',
  'shock-wave',
  'smaa',
  'tone-mapping',
  'vignette',
];

/** The address of every scene of the app: one for each `@case`, and those that have none. */
export function allScenes() {
  const cases = readdirSync(SCENES).flatMap((file) =>
    [...readFileSync(join(SCENES, file), 'utf8').matchAll(/@case \('(.+?)'\)/g)].map(
      ([, scene]) => `${basename(file, '.ts')}/${scene}`,
    ),
  );
  return [...cases, ...COMBINATIONS.map((effects) => `effects/${effects}`), 'loaders/loader', 'stats/'];
}

const always = (aspect: Aspect) => ({ first: [aspect], resized: [aspect], changed: [aspect] });
const click = (x: number, y: number) => (view: View) => view.click(x, y);
const drag = (from: number, to: number) => (view: View) => view.drag([from, 0], [to, 0]);
const regress = (view: View) =>
  view.page.evaluate(() => store.update({ performance: { ...store.snapshot.performance, current: 0.5 } }));

/** What is particular to a scene. One that is not here is compared all the same. */
const SCRIPTS: Record<string, Script | undefined> = {
  'abstractions/rounded-box': { use: click(0, 0) },
  'abstractions/text': { use: click(-0.5, 0) },
  'cameras/perspective': { use: click(-2, 0) },
  'cannon/bodies': {
    shows: [
      ['red', 0, -1.5],
      ['blue', -2, -1.5],
      ['blue', 2, -1.5],
      ['green', 0, 2],
    ],
    use: click(0, -1.5),
  },
  'controls/camera': { use: drag(0, 1) },
  'controls/orbit': { use: drag(0, 1) },
  'controls/trackball': { use: drag(0, 1) },
  'controls/scroll': {
    use: async ({ page }) => {
      await page.mouse.move(...pixelAt(3, 0));
      await page.mouse.wheel(0, 2000);
      await page.waitForFunction(
        () => [...document.querySelectorAll('div')].some(({ scrollTop }) => scrollTop > 0),
        null,
        { polling: 20 },
      );
    },
  },
  'differences/attribute': {
    use: click(0, 0),
    differs: { used: ['log'], changed: ['log'], resized: ['log'] },
  },
  'differences/hidden-dom': { differs: always('dom') },
  'differences/soft-shadows': {
    differs: always('picture'),
    complains: /Mismatch between texture format and sampler type/,
  },
  'differences/undefined': { differs: { changed: ['picture'] } },
  'gizmos/pivot': { use: drag(1.7, 3.7) },
  'gizmos/transform': { use: drag(1, 3) },
  'gizmos/viewcube': { use: ({ page }) => page.mouse.click(344, 220) },
  'gizmos/viewport': { use: ({ page }) => page.mouse.click(360, 220) },
  'loaders/cube-map': { shows: [['blue', 0, 0]] },
  'loaders/draco': {
    shows: [
      ['red', 0, 0],
      ['black', 1, 0],
    ],
  },
  'loaders/fbx': {
    shows: [
      ['red', 0, 0],
      ['black', 1, 0],
    ],
  },
  'loaders/gltf': { use: click(0, 0) },
  'loaders/loader': { shows: [] },
  'loaders/older': { shows: [['blue', 0, 0]] },
  'loaders/texture': { shows: [['red', 0, 0]] },
  'misc/bake-shadows': { shows: [] },
  'misc/depth-buffer': {
    shows: [
      ['red', 3, 0],
      ['blue', 4, 1],
    ],
  },
  'misc/fbo': { shows: [] },
  'misc/html': {
    use: async (view) => {
      await view.click(2, 1);
      // After a resize, the browser takes its own time to see that the mouse has left the button.
      await view.page.mouse.move(0, 0);
    },
  },
  'misc/html-if': { shows: [] },
  'misc/sampler': { differs: always('picture') },
  'misc/soft-shadows': {
    shows: [
      ['black', -2, 0],
      ['white', 2, 0],
    ],
  },
  'performances/adaptive': { shows: [], use: regress },
  'performances/adaptive-events': {
    use: async (view) => {
      await view.click(0, 0);
      await regress(view);
      await view.click(0, 0);
    },
  },
  'performances/bvh': { use: click(0, 0) },
  'performances/instances': { use: click(2, 0) },
  'postprocessing/order': { differs: { changed: ['picture'] } },
  'rapier/bodies': {
    shows: [
      ['red', 0, -1.7],
      ['black', 0, -0.7],
    ],
    use: click(0, -1.5),
  },
  'rapier/instances': {
    shows: [
      ['blue', -2, -1.7],
      ['blue', 2, -1.7],
      ['black', 2, -0.7],
    ],
  },
  'shaders/vanilla': { shows: [['red', 0, 0]] },
  'staging/center': { differs: { first: ['picture'], resized: ['picture'] } },
  'staging/render-texture': { use: click(3, 0) },
  'staging/render-texture-orthographic': {
    shows: [
      ['red', 0.8, 0.8],
      ['blue', 1.2, 0],
    ],
  },
  'studio/accumulative-shadows': {
    shows: [
      ['black', 0, -2],
      ['white', 2.5, -2],
    ],
  },
  'studio/caustics': {
    shows: [
      ['blue', 0, 0],
      ['red', 0.65, -2],
    ],
  },
  'studio/environment-cube': { shows: [['green', 0, 0]] },
  'studio/environment-ground': { shows: [['blue', 0, -2]] },
  'studio/environment-preset': { shows: [['blue', 0, 0]] },
  'studio/matcap-texture': { shows: [['green', 0, 0]] },
  'studio/normal-texture': { shows: [['green', 0, 0]] },
  'studio/spot-light-shadow': {
    shows: [
      ['black', 0, 0],
      ['red', 1.8, 0],
    ],
  },
  'studio/stage': { shows: [['red', 0, 0]] },
};

export function scriptOf(scene: string): Script {
  const [entry, name] = scene.split('/');
  const isStuck = entry === 'effects' && name.split('+').some((effect) => STUCK_EFFECTS.includes(effect));
  return isStuck ? { differs: { changed: ['picture'] } } : (SCRIPTS[scene] ?? {});
}
