import { NodeIO } from '@gltf-transform/core';
import { expect, type Page } from '@playwright/test';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import buildServer from '../../libs/sync-server/spec-support/build.mjs';
import { Lab } from '../../libs/sync-server/spec-support/processes';
import { run } from '../../scripts/run';
import type { Picture } from '../support/pixels';
import { serve } from '../support/serve';
import { violations } from './axe';
import { test } from './gallery-test';
import { View } from './view';

const NAME = '`${x}` {{ "it\'s" }} <b>\\';
const lab = new Lab();

test.use({ viewport: { width: 1100, height: 700 } });
test.afterEach(() => lab.clear());

/** One person at the studio. */
function user(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const choose = async (menu: string, item: string) => {
    for (const name of [menu, item]) await button(name).press('Enter');
  };
  return {
    page,
    button,
    choose,
    rows: page.getByRole('treeitem').locator('.name'),
    row: (name: string) => page.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }) }),
    field: (group: string, axis: number) =>
      page.getByRole('group', { name: group }).getByRole('spinbutton').nth(axis),
    async exported(item: string) {
      const download = page.waitForEvent('download');
      await choose('File', item);
      return readFileSync(await (await download).path());
    },
  };
}

function compile(source: string) {
  mkdirSync('tmp/studio', { recursive: true });
  writeFileSync('tmp/studio/scene.ts', source);
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: { noEmit: true, types: [] },
    files: ['scene.ts'],
  };
  writeFileSync('tmp/studio/tsconfig.json', JSON.stringify(config));
  run('npx ngc -p tmp/studio/tsconfig.json');
}

/** Draws an exported component's template in the harness, with typed elements. */
async function expectToDraw(page: Page, source: string, wanted: Picture, { width, height }: any) {
  const harness = await serve('tmp/harness');
  const template = new Function(`return ${/template: (`[^`]*`)/.exec(source)![1]}`)();
  await page.route('**/models/**', (route) =>
    route.fulfill({ path: `tmp/gallery${new URL(route.request().url()).pathname}` }),
  );
  await page.goto(`${harness.url}/?typed`);
  const box = `<div style="width: ${width}px; height: ${height}px">${template}</div>`;
  await page.evaluate(`loadKit('loading').then(() => start(${JSON.stringify(box)}))`);
  await expect.poll(async () => (await new View(page).picture()).differenceFrom(wanted)).toBeLessThan(0.001);
  harness.close();
}

test('two people go from an empty room to the export', async ({ page, browser, baseURL, problems }) => {
  test.slow();
  buildServer();
  const { port } = await lab.server();
  const other = await browser.newPage({ baseURL, viewport: page.viewportSize() });
  other.on('pageerror', (error) => problems.push(error.message));
  const [left, right] = [user(page), user(other)];
  for (const one of [left, right]) {
    await one.page.goto(`/studio?room=test&port=${port}`);
    await expect(one.page.getByText(/^Connected/)).toBeVisible();
    await expect(one.rows).toHaveText(['Scene']);
  }

  for (const item of ['Sun', 'Group', 'Box']) await left.choose('Add', item);
  await expect(right.rows).toHaveText(['Scene', 'Sun', 'Group', 'Box']);
  await expect(right.row('Box').getByRole('img', { name: /selected by \w+/ })).toBeVisible();

  // The camera looks at this point, so the gizmo's middle is the canvas's.
  await left.field('Position', 1).fill('0,7');
  await page.keyboard.press('Enter');
  await right.row('Box').click();
  await expect(right.field('Position', 1)).toHaveValue('0.7');
  await new View(page).drag({ across: 0.5, down: 0.5 }, { across: 0.7, down: 0.5 });
  await expect.poll(async () => Number(await right.field('Position', 0).inputValue())).toBeGreaterThan(0.5);
  const dragged = await left.field('Position', 0).inputValue();

  for (const key of ['e', 'PageUp', 'r', 'ArrowRight']) await other.getByRole('application').press(key);
  await expect(left.field('Rotation', 1)).toHaveValue('15');
  await left.button('Undo').click();
  await expect(right.field('Position', 0)).toHaveValue('0');
  await expect(right.field('Scale', 0)).toHaveValue('1.25');
  await page.keyboard.press('Control+Shift+Z');
  await expect(right.field('Position', 0)).toHaveValue(dragged);

  await right.row('Group').click();
  await other.getByRole('application').press('w');
  await other.getByRole('application').press('ArrowLeft');
  await right.row('Box').dragTo(right.row('Group'));
  await expect(left.row('Box')).toHaveAttribute('aria-level', '3');
  await expect
    .poll(async () => Number(await left.field('Position', 0).inputValue()))
    .toBeCloseTo(Number(dragged) + 0.25);

  for (const key of ['Control+d', 'Control+d', 'Delete', 'F2']) await page.getByRole('tree').press(key);
  await page.getByRole('tree').getByRole('textbox').fill(NAME);
  await page.keyboard.press('Enter');
  await expect(left.rows).toHaveText(['Scene', 'Sun', 'Group', 'Box', NAME]);
  await page.getByRole('application').press('PageUp');
  await page.getByRole('textbox', { name: 'Color' }).last().fill('tomato');
  await page.keyboard.press('Enter');

  await right.button('Assets').click();
  await expect(other.locator('ngt-file-preview')).toHaveAttribute('data-state', 'ready');
  await right.button('Place in the scene').click();
  await expect(left.row('robot')).toBeVisible();
  expect(await violations(other, ['app-code-listing'])).toEqual([]);
  const json = JSON.parse(`${await left.exported('Export JSON')}`);
  expect(JSON.parse(`${await right.exported('Export JSON')}`)).toEqual(json);
  expect(Object.values(json.nodes)).toContainEqual(expect.objectContaining({ color: '#ff6347' }));
  await other.close();

  await page.waitForLoadState('networkidle');
  const { json: gltf } = await new NodeIO().binaryToJSON(await left.exported('Export glTF'));
  expect(gltf.nodes!.map(({ name }) => name)).toEqual(expect.arrayContaining(['Box', NAME, 'robot']));
  expect(gltf.extensions).toMatchObject({ KHR_lights_punctual: { lights: [{ type: 'directional' }] } });
  expect(gltf.meshes!.length).toBeGreaterThan(2);

  await page.getByLabel('Helpers').uncheck();
  const source = `${await left.exported('Export component')}`;
  // On whole pixels, as in the harness.
  await page.addStyleTag({
    content: '.view { position: fixed !important; inset: 0; z-index: 9; width: 500px; height: 400px }',
  });
  const picture = await new View(page).still();
  compile(source);
  await expectToDraw(page, source, picture, { width: 500, height: 400 });
});

test('fields that two people change apart merge, and a drag ends with its object', async ({
  page,
  browser,
  baseURL,
}) => {
  buildServer();
  const server = await lab.server();
  const proxy = await lab.proxy(server);
  const other = await browser.newPage({ baseURL, viewport: page.viewportSize() });
  const [left, right] = [user(page), user(other)];
  await page.goto(`/studio?room=test&port=${server.port}`);
  await other.goto(`/studio?room=test&port=${proxy.port}`);
  await left.choose('Add', 'Box');
  await right.row('Box').click();

  proxy.swallow();
  const fields = (one: typeof left) => [
    ...[0, 1].map((axis) => one.field('Position', axis)),
    ...['Width', 'Depth'].map((name) => one.page.getByRole('spinbutton', { name })),
  ];
  const values = ['0', '0.7', '2', '3'];
  for (const [one, index, value] of [
    [left, 0, '1'],
    [left, 2, '2'],
    [right, 1, '0.7'],
    [right, 3, '3'],
  ] as const) {
    await fields(one)[index].fill(value);
    await one.page.keyboard.press('Enter');
  }
  proxy.mend();
  proxy.cut();
  const expectValues = async (...expected: string[]) => {
    for (const one of [left, right])
      for (const [index, field] of fields(one).entries()) await expect(field).toHaveValue(expected[index]);
  };
  await expectValues('1', ...values.slice(1));

  // Back to the point that the camera looks at, so that the gizmo's middle is the canvas's.
  await fields(left)[0].fill('0');
  await page.keyboard.press('Enter');
  await expectValues(...values);
  const { x, y, width, height } = (await page.locator('canvas').first().boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.7, y + height / 2, { steps: 3 });
  await expect(fields(left)[0]).not.toHaveValue('0');
  await other.getByRole('tree').press('Delete');
  await expect(left.rows).toHaveText(['Scene']);
  await page.mouse.up();
  await right.button('Undo').click();
  for (const one of [left, right]) await one.row('Box').click();
  await expectValues(...values);
  await other.close();
});

test('alone, it keeps its work over a reload, and refuses a wrong file without losing any', async ({
  page,
}) => {
  const { rows, choose, row } = user(page);
  await page.goto('/studio');
  await expect(rows).toHaveText(['Scene', 'Still life']);
  await choose('Add', 'Cone');
  await row('Still life').click();
  await page.keyboard.press('Delete');
  await expect(rows).toHaveText(['Scene', 'Cone']);
  await page.reload();
  await expect(page.getByText(/^Working alone/)).toBeVisible();
  await expect(rows).toHaveText(['Scene', 'Cone']);
  const file = { name: 'notes.json', mimeType: 'application/json', buffer: Buffer.from('{ "nodes": ') };
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByText(/Cannot import the graph: it is not JSON/)).toBeVisible();
  await expect(rows).toHaveText(['Scene', 'Cone']);
});
