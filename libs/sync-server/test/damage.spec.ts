import { createGraph, type CRDTMessage } from 'ngt3d/collab/store';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { allCount, client, eventually, joined, lab, stored } from '../spec-support/clients';
import { run, sqlite } from '../spec-support/databases';
import { deepMaps, deepValue } from '../spec-support/raw';

const bytesOf = ({ update }: CRDTMessage) => Buffer.from(update, 'base64');

/** A database of format 1, in which the room "hurt" has these rows. */
function databaseWith(...rows: Uint8Array[]) {
  const cwd = lab.folder();
  const db = join(cwd, 'ngt3d-sync.db');
  cpSync('libs/sync-server/test/fixtures/format-1.db', db);
  const add = (...added: Uint8Array[]) =>
    sqlite(
      db,
      `INSERT INTO updates (room, data) VALUES ${added.map((row) => `('hurt', x'${Buffer.from(row).toString('hex')}')`)}`,
    );
  add(...rows);
  return { cwd, db, add };
}

function threeCommits() {
  const store = createGraph();
  const rows = ['a', 'b', 'c'].map(
    (key) => (
      store.edit({ otype: 'node.insert', key: '.', value: { key, tag: 'Group' } }),
      bytesOf(store.commit()!)
    ),
  );
  return { store, rows };
}

const keysIn = async (server: { url: string }) =>
  (await joined(server, { room: 'hurt' })).store.getNode('.')!.children.join('');

/** One row with the items of both, as a merge left it. The first must delete nothing. */
const merged = (first: Buffer, second: Uint8Array) =>
  Buffer.concat([Uint8Array.of(2), first.subarray(1, -1), second.subarray(1)]);

it.each([
  [
    'a value of 5,000 levels in its only row',
    (rows: Buffer[]) => [merged(rows[0], deepValue(5000))],
    'a value of more than 500 levels',
    'a',
  ],
  [
    '3,000 nested maps',
    (rows: Buffer[]) => [rows[0], deepMaps(3000), rows[1], rows[2]],
    'more than 500 levels of shared types',
    'abc',
  ],
  ['garbage', (rows: Buffer[]) => [...rows, Uint8Array.of(9, 9, 9, 9)], 'row ', 'abc'],
])(
  'keeps a room with %s shut until it is repaired, and loses nothing else',
  async (_, rowsFrom, cause, keys) => {
    const rows = rowsFrom(threeCommits().rows);
    const { cwd, db } = databaseWith(...rows);
    const server = await lab.server([], { cwd });
    const visitor = client(server, { room: 'hurt', maxRetryDelay: 100 });
    visitor.add();
    await eventually(() =>
      expect(visitor.connection.error?.message).toContain('the room is damaged; run ngt3d-sync check'),
    );
    expect([visitor.connection.status, visitor.pending()]).toEqual(['offline', 1]);
    expect((await joined(server)).store.getNode('cube')).toBeDefined();

    const checked = run(cwd, 'check');
    expect([checked.status, ...checked.said.split('\n')]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^hurt: damaged: .*${cause}.*Run: ngt3d-sync repair hurt$`)),
      expect.stringContaining('room: readable'),
      '2 rooms, 1 damaged.',
    ]);
    expect(run(cwd, 'repair', 'hurt')).toEqual({
      status: 0,
      said: expect.stringContaining('hurt: repaired'),
    });
    expect(sqlite(db, "SELECT sum(length(data)) FROM updates WHERE room = '!hurt'")).toBe(
      `${Buffer.concat(rows).length}`,
    );
    await stored(visitor);
    expect([await keysIn(server), visitor.connection.error, run(cwd, 'check').status]).toEqual([
      keys,
      null,
      0,
    ]);
    expect(run(cwd, 'repair', 'hurt').said).toBe('hurt: nothing to repair.');
  },
);

it.each(['a client that has it', '--fill-gaps'])('shows what came after a lost row, by %s', async (way) => {
  const { store, rows } = threeCommits();
  const { cwd } = databaseWith(rows[0], rows[1].subarray(0, 9), rows[2]);
  expect(run(cwd, 'repair', 'hurt').said).toMatch(
    /is unreadable after 0 items[^]*Not shown: \d changes building on lost edits/,
  );
  if (way === '--fill-gaps') run(cwd, 'repair', 'hurt', way);
  const server = await lab.server([], { cwd });
  if (way !== '--fill-gaps') {
    expect(await keysIn(server)).toBe('a');
    await stored(await joined(server, { room: 'hurt' }, store));
  }
  expect(await keysIn(server)).toBe(way === '--fill-gaps' ? 'ac' : 'abc');
  expect(run(cwd, 'check', 'hurt').said).not.toContain('Not shown');
});

it('reads rows in any order, and shuts an open room when another server stores one that cannot be read', async () => {
  const { cwd, add } = databaseWith(...threeCommits().rows.reverse());
  const server = await lab.server(['--reread-interval', '50'], { cwd });
  const [inside, elsewhere] = [await joined(server, { room: 'hurt' }), await joined(server)];
  expect(inside.store.getNode('.')!.children).toEqual(['a', 'b', 'c']);
  add(deepValue(5000));
  await eventually(() => expect(inside.connection.error?.message).toContain('damaged'));
  elsewhere.add();
  await allCount(1, await joined(server));
  expect(run(cwd, 'repair', 'missing')).toEqual({
    status: 1,
    said: expect.stringContaining('There is no room "missing"'),
  });
});
