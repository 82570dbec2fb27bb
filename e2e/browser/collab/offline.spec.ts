import { expect } from '@playwright/test';
import { test } from '../harness';

declare const collab: any, connection: any;

test.use({ kits: ['collab'] });

test('a database that does not open is reported, and the work goes on without it', async ({
  app,
  page,
  problems,
}) => {
  await app.open('');
  await page.evaluate(async () => {
    const open = indexedDB.open.bind(indexedDB);
    await new Promise((opened) => (open('newer', 2).onsuccess = opened));
    // The browser refuses to open an older version than it has.
    indexedDB.open = () => open('newer', 1);
    const connection = collab.connectGraph(collab.createGraph(), { room: 'room', offline: true });
    Object.assign(window, { connection });
  });
  await expect.poll(() => page.evaluate(() => connection.status)).toBe('local');
  expect(await page.evaluate(() => connection.error.message)).toMatch(
    /Edits may not survive a reload: VersionError/,
  );
  // y-indexeddb leaves a rejection of its own unhandled.
  await expect.poll(() => problems).toEqual([expect.stringContaining('uncaught: VersionError')]);
  problems.length = 0;
});
