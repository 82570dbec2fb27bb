import type { NgtAssetJob } from 'ngt3d/kit';
import { TextDecoder } from 'node:util';
import { routeReader } from './route-reader';

// jsdom has none.
Object.assign(globalThis, { TextDecoder });

const TEXT = '# Zürich\n0 1 2\n\n-3.5\t4e1  5 # the end\n';
const WINDOWS = TEXT.replaceAll('\n', '\r\n');

async function read(file: string | Buffer) {
  const download = async () => ({ bytes: new Uint8Array(Buffer.from(file)), type: 'text/plain' });
  const points = await routeReader.read('route.txt', { download } as unknown as NgtAssetJob);
  return points.map((point) => point.toArray());
}

it.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a byte order mark and CRLF', `\ufeff${WINDOWS}`],
  ['CR alone', TEXT.replaceAll('\n', '\r')],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['UTF-16 LE', Buffer.from(`\ufeff${WINDOWS}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${WINDOWS}`, 'utf16le').swap16()],
  ['UTF-16 LE with no mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['commas', '0,1,2\n-3.5, 40, 5'],
])('reads %s', async (_, file) => {
  expect(await read(file)).toEqual([
    [0, 1, 2],
    [-3.5, 40, 5],
  ]);
});

it.each([
  ['0 0 0\n\n1 2', 'line 3 should be three numbers, not "1 2"'],
  ['0 0 0\n1,,3', 'line 2 should be three numbers, not "1,,3"'],
  ['0 0 0\n1,5 2', 'line 2 should be three numbers, not "1,5 2"'],
  ['0 0 0\n1 2 3m', 'line 2 should be three numbers, not "1 2 3m"'],
  ['# One point\n0 0 0', 'a route needs two points or more, and it has 1'],
])('refuses %j', async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});
