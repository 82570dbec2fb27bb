// Holds the size of the benchmark's spinning cubes, by the benchmark's own measure.
import { type Browser, expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSize, loadedScripts } from '../../apps/bench/runner/size';
import { Picture } from '../support/pixels';
import { serve } from '../support/serve';
import { scriptsOf } from './support/chunks';
import { CHECKOUT, site } from './support/products';

/** Gzipped kilobytes beyond the cube by hand. Raise one only for code that every canvas may need. */
const BUDGETS = { cube: 42, 'typed-cube': 47 };

/** What minifying keeps of each feature that a cube does not use. */
const FEATURES = {
  'the older store': 'useFactory:()=>new this(',
  'the older canvas parts': 'makeRendererInstance cannot',
  focus: 'ngt-focusable',
  portals: 'ngt-portal',
  'routed scenes': 'router-outlet',
  loading: 'could not load "',
  'dense picking': 'drawRange:{value:',
  'the index of instances': 'isWorn(',
  'three-mesh-bvh': 'resolveTriangleIndex',
  'the tools of the router': '"pinch-zoom"',
  'draw hooks': 'hooks.render',
  "Angular's template outlet": 'ngTemplateOutlet',
  "Angular's style bindings": '.residualStyles',
  "three's MathUtils": 'seededRandom',
};

const DEVELOPMENT_TEXTS = ['Did you mean', 'If its class needs arguments', 'has no height', 'Import it from'];

/** The scripts that the page of a build loads. It has to show the cube with those. */
async function scriptsToDraw(browser: Browser, build: string) {
  const server = await serve(site(build));
  try {
    return await loadedScripts(browser, server.url, 'canvas', async (page) => {
      const coloured = async () =>
        (await Picture.of(page.locator('canvas'))).find(([red, , blue]) => blue > red + 30).share;
      await expect.poll(coloured).toBeGreaterThan(0.005);
    });
  } finally {
    server.close();
  }
}

function featuresIn(code: string) {
  return Object.entries(FEATURES).flatMap(([name, mark]) => (code.includes(mark) ? name : []));
}

for (const [build, budget] of Object.entries(BUDGETS)) {
  test(`the ${build} adds at most ${budget} kB, and nothing that it does not use`, async ({ browser }) => {
    const scripts = await scriptsToDraw(browser, build);
    const code = scripts.join('\n');
    expect.soft(featuresIn(code)).toEqual([]);
    expect.soft(DEVELOPMENT_TEXTS.filter((text) => code.includes(text))).toEqual([]);
    expect(gzipSize(scripts) - gzipSize(await scriptsToDraw(browser, 'bare'))).toBeLessThan(budget);
  });
}

test('the same searches find those features and texts where they are', () => {
  expect(featuresIn(scriptsOf('everything'))).toEqual(Object.keys(FEATURES));
  const folder = join(CHECKOUT, 'dist/fesm2022');
  const source = readdirSync(folder)
    .filter((name) => name.endsWith('.mjs'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
  expect(DEVELOPMENT_TEXTS.filter((text) => source.includes(text))).toEqual(DEVELOPMENT_TEXTS);
});
