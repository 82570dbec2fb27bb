import { expect, type Page } from '@playwright/test';
import { join } from 'node:path';
import buildServer from '../../../libs/sync-server/spec-support/build.mjs';
import { Lab } from '../../../libs/sync-server/spec-support/processes';
import { FLAT_VIEW, Harness, pixelOf, test } from '../harness';

declare const collab: any, editor: any;

const lab = new Lab();
test.beforeAll(() => buildServer());
test.afterEach(() => lab.clear());

/** An editor in which the node `cube` can be dragged. */
async function openEditor(page: Page, connect: object) {
  await page.addInitScript((options) => Object.assign(window, { options }), { room: 'room', ...connect });
  await page.addInitScript((view) => Object.assign(window, { view }), FLAT_VIEW);
  const app = new Harness(page, ['collab']);
  await app.open('<app-editor />', () => {
    const { options, view } = window as any;
    define('app-editor', {
      providers: [collab.provideGraph({ connect: options })],
      template: `
        <div id="box" style="width: 400px; height: 300px">
          <ngt-canvas ${view} frameloop="demand">
            <ngt-graph *canvasContent (pointerdown)="grab($event)" (pointermove)="move($event)" (pointerup)="drag.onDragEnd()" />
          </ngt-canvas>
        </div>
        <output>{{ link.status() }}, {{ link.pendingCount() }} pending, {{ presence.peers().length }} here</output>`,
      setup: () => {
        collab.injectUndoRedoShortcuts();
        const drag = collab.injectDrag('cube', 'position', 'Move');
        let last = new THREE.Vector3();
        const move = ({ unprojectedPoint }: any) => {
          drag.onDrag(unprojectedPoint.clone().sub(last).setZ(0));
          last = unprojectedPoint.clone();
        };
        const grab = (event: any) => {
          event.target.setPointerCapture(event.pointerId);
          move(event);
          drag.onDragStart();
        };
        Object.assign(window, { editor: collab.injectGraphStore() });
        return { drag, grab, move, link: collab.injectGraphStatus(), presence: collab.injectPresence() };
      },
    });
  });
  const position = () =>
    page.evaluate(() => editor.getNode('cube')?.position.map((part: number) => +part.toFixed(2) + 0));
  return {
    app,
    shows: (text: string) => expect(page.locator('output')).toHaveText(text),
    has: (x: number, y: number) => expect.poll(position).toEqual([x, y, 0]),
    draws: (x: number, y: number) =>
      app.expectColor(pixelOf(x, y)[0] / 400, pixelOf(x, y)[1] / 300, 0xff0000),
    grab: async (x: number, y: number) => (await app.move(x, y), page.mouse.down()),
    addCube: () =>
      page.evaluate(() => {
        editor.edit([
          {
            otype: 'node.insert',
            key: 'scene',
            value: { key: 'cube', tag: 'Mesh', position: [0, 0, 0], 'material.color': 'red' },
          },
          { otype: 'node.insert', key: 'cube', value: { key: 'shape', tag: 'PlaneGeometry' } },
        ]);
        editor.commit();
      }),
  };
}

test('two pages drag one object at once, both movements count, and each undoes only its own', async ({
  page,
  context,
}) => {
  const { url } = await lab.server();
  const otherPage = await context.newPage();
  const [a, b] = [await openEditor(page, { url }), await openEditor(otherPage, { url })];
  await a.addCube();
  await b.draws(0, 0);
  for (const each of [a, b]) await each.shows('connected, 0 pending, 1 here');

  await a.grab(0, 0);
  await b.grab(0, 0);
  await a.app.move(2, 0);
  await b.app.move(0, 2);
  // Nothing is committed yet, and each sees both drags.
  for (const each of [a, b]) await each.draws(2, 2);
  await a.has(2, 0);
  await page.mouse.up();
  await otherPage.mouse.up();
  for (const each of [a, b]) await each.has(2, 2);

  await page.keyboard.press('Control+z');
  for (const each of [a, b]) await each.has(0, 2);
  await page.keyboard.press('Control+Shift+z');
  await otherPage.keyboard.press('Control+z');
  for (const each of [a, b]) await each.has(2, 0);
  await b.draws(2, 0);
  await otherPage.close();
  await a.shows('connected, 0 pending, 0 here');
});

test('offline edits survive a reload, stay pending, and merge on reconnection', async ({
  page,
  context,
  problems,
}) => {
  const db = ['--db', join(lab.folder(), 'sync.db')];
  const server = await lab.server(db);
  const connect = { url: server.url, offline: true };
  let a = await openEditor(page, connect);
  await a.addCube();
  await a.shows('connected, 0 pending, 0 here');
  await server.stop();
  await a.draws(0, 0);
  await a.grab(0, 0);
  await a.app.move(-2, 0);
  await page.mouse.up();
  await a.shows('offline, 1 pending, 0 here');

  a = await openEditor(page, connect);
  await a.shows('offline, 1 pending, 0 here');
  await a.draws(-2, 0);

  // Meanwhile someone else reaches the same database through another server.
  const b = await openEditor(
    await context.newPage(),
    await lab.server([...db, '--reread-interval', '50']).then(({ url }) => ({ url })),
  );
  await b.draws(0, 0);
  await b.grab(0, 0);
  await b.app.move(0, 1);
  await b.app.page.mouse.up();
  await b.shows('connected, 0 pending, 0 here');
  await lab.server([...db, '--port', `${server.port}`]);
  await a.shows('connected, 0 pending, 0 here');
  for (const each of [a, b]) await each.has(-2, 1);
  expect(problems.splice(0).filter((problem) => !/^WebSocket connection to .* failed/.test(problem))).toEqual(
    [],
  );
});

test('a room that is left while its offline copy loads brings nothing into the next one', async ({
  page,
}) => {
  const kept = await openEditor(page, { offline: true });
  await kept.shows('local, 0 pending, 0 here');
  await kept.addCube();
  await (await openEditor(page, { offline: true })).has(0, 0);
  const hasCube = await page.evaluate(async () => {
    const store = collab.createGraph();
    const open = indexedDB.open;
    const first = collab.connectGraph(store, { room: 'room', offline: true });
    await new Promise<void>((opening) => {
      indexedDB.open = (name) => (opening(), open.call(indexedDB, name));
    });
    first.disconnect();
    const next = collab.connectGraph(store, { room: 'other', offline: true });
    await new Promise((loaded) => next.subscribe(loaded));
    return !!store.getNode('cube');
  });
  expect(hasCube).toBe(false);
});
