import { expect } from '@playwright/test';
import { blue, type ColorTest, cyan, green, pink, red, white, yellow } from '../gallery/colors';
import { projection } from '../gallery/projection';
import { smokeTest } from './support/smoke-test';
import type { Tab } from './support/tab';

const test = smokeTest('tmp/gallery');

const orange: ColorTest = ([r, g, b]) => r - b > 80 && r > g + 30 && g > b + 20;
const CORNER = { across: 0.05, down: 0.05 };

test('the home page leads to a textured cube, which spins', async ({ tab }) => {
  await tab.open('/');
  await tab.press('main li a', 'Textured cube');
  await tab.shows(blue, 0.05);
  await tab.shows(white, 0.03);
  const still = await tab.picture();
  await tab.press('[role=switch]');
  await tab.changesFrom(still);
});

test('a ray finds an instance, a line and a point', async ({ tab }) => {
  const spotOf = projection(30, [0, 0, 11]);
  await tab.open('/raycasting');
  await tab.shows(blue, 0.02);
  for (const [spot, hit] of [
    [spotOf(0, 1.7, 0), 'instances, instanceId 2'],
    [spotOf(-1.125, 0, 0), 'line, index 2'],
    [spotOf(-1.2, -1.45, 0), 'points, index 3'],
  ] as const) {
    await tab.hover(spot);
    await tab.expectText('dial-monitor', 'Hit').toContain(hit);
  }
  await tab.shows(pink, 0.0005);
});

test('a TSL shader draws, and its planet takes a click', async ({ tab }) => {
  await tab.open('/node-material');
  await tab.shows(green, 0.02);
  await tab.click({ across: 0.5, down: 0.5 });
  await tab.shows(red, 0.02);
  await tab.lacks(green);
});

test('a batch draws a city in one call, and a tower knows the pointer', async ({ tab }) => {
  await tab.open('/many-meshes');
  await tab.shows(orange, 0.005);
  await tab.expectText('.controls p', 'Draw calls').toMatch(/\D1$/);
  await tab.hover({ across: 0.5, down: 0.45 });
  await tab.expectText('.controls p', 'Under pointer').toMatch(/\d$/);
});

test('the museum loads its hall, and a button in it turns the ring', async ({ tab }) => {
  // The sky of the first picture is warm, and that of the second is a night's.
  const warmth = async () => {
    const [r, , b] = (await tab.picture()).at(0.38, 0.46);
    return r - b;
  };
  await tab.open('/museum');
  await expect.poll(warmth).toBeGreaterThan(40);
  await tab.expectText('[role=progressbar]').toBeUndefined();
  await tab.click({ across: 0.6, down: 0.773 });
  await tab.expectText('.controls p', 'Picture').toContain('Harbour Moon');
  await expect.poll(warmth).toBeLessThan(-40);
});

test('skinned models draw, and play their clip', async ({ tab }) => {
  await tab.open('/models');
  await tab.shows(orange, 0.04);
  const still = await tab.picture();
  await tab.press('.controls input[type=checkbox]');
  await tab.changesFrom(still, 0.004);
});

test('a block is selected, and dragged by its handles', async ({ tab }) => {
  await tab.open('/workbench');
  const crate = await tab.shows(yellow);
  await tab.click(crate);
  await tab.expectText('.controls p', 'Selected').toContain('Crate');
  await tab.drag(crate, { ...crate, down: crate.down - 0.25 });
  await expect.poll(async () => (await tab.shows(yellow)).down).toBeLessThan(crate.down - 0.15);
});

test('a globe has lines, text and HTML labels, and hides those behind it', async ({ tab }) => {
  await tab.open('/labels');
  await tab.shows(white, 0.0005);
  await tab.shows(yellow);
  await tab.press('ngts-html button', 'Rio');
  await tab.expectText('.controls p', 'Routes from').toContain('Rio');
  await tab.drag(CORNER, { ...CORNER, across: 0.4 });
  await tab.expectText('ngts-html button', 'Tokyo').toBe('Tokyo');
  await tab.expectText('ngts-html button', 'Rio').toBeUndefined();
});

test('an environment lights a set, whose screen is a scene that takes a click', async ({ tab }) => {
  await tab.open('/staging');
  await tab.shows(yellow, 0.003);
  const knot = await tab.shows(green);
  await tab.click({ ...knot, down: knot.down + 0.02 });
  await tab.shows(pink);
});

/** The WebGL calls that draw the next frame, which a drag asks for. */
async function drawCalls(tab: Tab) {
  await tab.evaluate(() => {
    const gl: any = document.querySelector('canvas')!.getContext('webgl2');
    let calls = 0;
    Object.assign(window, { drawCalls: 0 });
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
      gl[name] = (...args: unknown[]) => {
        if (calls++ === 0) queueMicrotask(() => (Object.assign(window, { drawCalls: calls }), (calls = 0)));
        Object.getPrototypeOf(gl)[name].apply(gl, args);
      };
    }
  });
  await tab.drag(CORNER, { ...CORNER, across: 0.06 });
  const read = () => tab.evaluate((): number => (window as any).drawCalls);
  await expect.poll(read).toBeGreaterThan(0);
  return read();
}

test('the studio selects what is clicked, and draws more boxes with no more calls', async ({ tab }) => {
  await tab.open('/studio');
  await tab.click(await tab.shows(cyan));
  await tab.expectText('[role=treeitem][aria-selected=true]').toContain('Sphere');
  await tab.press('app-toolbar input[type=checkbox]');
  // The robot has come.
  await tab.shows(([r, g, b]) => r > 2 * g - 60 && g > b + 40, 0.002);
  const before = await drawCalls(tab);
  for (let count = 0; count < 3; count++) {
    await tab.press('app-toolbar button', 'Add');
    await tab.press('#studio-add button', 'Box');
  }
  await tab.expectText('[role=treeitem][aria-selected=true]').toContain('Box');
  expect(await drawCalls(tab)).toBeLessThanOrEqual(before);
});

test('the inspector opens, and lists the scene', async ({ tab }) => {
  await tab.open('/inspector');
  await tab.shows(([r, g, b]) => g > r + 20 && g > b + 20, 0.05);
  await tab.press('button', 'Inspector');
  await tab.expectText('[role=treeitem]').toContain('Scene');
});

test("a dial's button changes the scene", async ({ tab }) => {
  await tab.open('/dial-controls');
  await tab.shows(orange, 0.03);
  const still = await tab.picture();
  await tab.press('dial-panel button', 'Tumble');
  await tab.changesFrom(still);
});

test('a list of a million rows scrolls to its end, where a row takes a click', async ({ tab }) => {
  await tab.open('/long-list');
  await tab.shows(([r, , b]) => b > r + 60);
  await tab.evaluate(() => document.querySelector('ngt-virtual-list')!.scrollTo(0, 1e9));
  await tab.press('[role=option]', 'Knot 999,998');
  await tab.expectText('[role=option][aria-selected=true]').toContain('Knot 999,998');
});

test('the preview shows a model, an HDR image, a table, Markdown and code', async ({ tab }) => {
  await tab.open('/asset-shelf');
  await tab.shows(orange);
  for (const [name, content] of [
    ['hall.hdr', 'RGBE'],
    ['renders.csv', 'Render times'],
    ['notes.md', '<b>like this</b>'],
    ['samples.ts', 'export interface Asset'],
  ]) {
    await tab.press('.controls label', name);
    await tab.expectText('ngt-file-preview').toContain(content);
  }
});
