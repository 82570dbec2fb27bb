/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import fc from 'fast-check';
import { HAS_PUBLIC_DATA, publicFile } from '../../../../e2e/browser/loading/public-data';
import { createPreview, fileOf, show, useFileServer } from '../spec-support/preview';
import { npy, npyHeader } from '../../../../e2e/browser/files/samples';

const server = useFileServer();
const array = (content, inputs = {}) => show({ ...fileOf('a.npy', content), ...inputs });
const SEARCH = { seed: Number(process.env['SEED'] ?? 8), numRuns: Number(process.env['RUNS'] ?? 100) };

describe('an NPY file', () => {
  it('is read in two requests, and shows 64 values and the statistics of 1,024', async () => {
    const content = npy(
      npyHeader('<u2', '(50L, 40L)'),
      Uint16Array.from({ length: 2000 }, (_, at) => at + 1),
    );
    const preview = await show({ url: server.url('a.npy', content) });
    const dataAt = content.length - 4000;
    expect(server.asked.map(({ range }) => range)).toEqual([
      'bytes=0-4095',
      `bytes=${dataAt}-${dataAt + 2047}`,
    ]);
    expect(preview.facts()).toMatchObject({
      dtype: 'uint16 (<u2)',
      Shape: '(50, 40)',
      Min: '1',
      Max: '1024',
      Mean: '512.5',
    });
    expect(preview.texts('li')).toHaveLength(64);
  });

  it('shows floats as they were written, and leaves NaN out of the statistics', async () => {
    const preview = await array(npy(npyHeader('<f4', '(4,)'), Float32Array.of(0.1, NaN, -0, -Infinity)));
    expect(preview.texts('li')).toEqual(['0.1', 'NaN', '-0', '-Infinity']);
    expect(preview.facts()).toMatchObject({ Min: '-Infinity', Max: '0.1', 'NaN, left out': '1' });
    const halves = await array(npy(npyHeader('<f2', '(4,)'), Uint16Array.of(0xc100, 1, 0x7c00, 0x7bff)));
    expect(halves.texts('li').map((text) => Math.fround(Number(text)))).toEqual([
      -2.5,
      2 ** -24,
      Infinity,
      65504,
    ]);
  });

  it('in Fortran order is shown by rows, or else labelled', async () => {
    const content = npy(
      npyHeader('|u1', '(2, 3, 50)', true),
      Uint8Array.from({ length: 300 }, (_, at) => at),
    );
    expect((await array(content)).texts('li').slice(0, 3)).toEqual(['0', '6', '12']);
    const large = await array(content, { limits: { npyData: 200 } });
    expect([large.texts('li')[1], large.texts('.heading')[0]]).toEqual([
      '1',
      expect.stringContaining('storage order'),
    ]);
  });

  it('may have a header longer than the first read, up to a limit', async () => {
    const content = npy(npyHeader('|i1', '()') + ' '.repeat(70_000), Int8Array.of(-3), 2);
    expect((await show({ url: server.url('a.npy', content, 'plain') })).texts('li')).toEqual(['-3']);
    expect((await array(content, { limits: { npyData: 65_536 } })).state()).toBe('too-large');
  });

  it.each([
    ['', 'empty'],
    ['PK\x03\x04', '.npz'],
    ['a,b\n1,2', 'not an NPY file'],
    [npy('{}', undefined, 4), 'version 4.0'],
    [npy(npyHeader('<f8', '(3,)')).subarray(0, 30), 'truncated within its header'],
    [npy(npyHeader('<f8', '(3,)'), new Uint8Array(20)), 'needs 24 bytes of data, and it has 20'],
    [npy(npyHeader('<f8', '(-3,)')), 'shape'],
    [npy("{'descr': str(1)}"), 'cannot read "str(1)}"'],
    [npy('['.repeat(3000)), 'header is damaged'],
  ])('that is damaged names the cause (%#)', async (content, cause) => {
    expect((await array(content)).message()).toContain(cause);
  });

  it('reads back any integers, in either byte order, at any alignment and in any version', async () => {
    const preview = createPreview();
    const values = fc.array(fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('<', '>'),
        fc.constantFrom('i', 'u'),
        fc.constantFrom(1, 2, 4, 8),
        values,
        fc.nat(7),
        fc.constantFrom(1, 2, 3),
        async (order, letter, size, raw, padding, version) => {
          const cells = raw.map((value) =>
            Buffer.from(
              BigInt.asUintN(size * 8, value)
                .toString(16)
                .padStart(size * 2, '0'),
              'hex',
            ),
          );
          const data = Buffer.concat(order === '>' ? cells : cells.map((cell) => cell.reverse()));
          await preview.show(
            fileOf(
              'a.npy',
              npy(npyHeader(order + letter + size, `(${raw.length},)`) + ' '.repeat(padding), data, version),
            ),
          );
          expect(preview.texts('li')).toEqual(
            raw.map((value) => String(BigInt[letter === 'i' ? 'asIntN' : 'asUintN'](size * 8, value))),
          );
        },
      ),
      SEARCH,
    );
  });

  it('gives values or a message of its own, however it is mangled', async () => {
    const preview = createPreview();
    const sound = fc.constantFrom(
      npy(npyHeader('<f8', '(2, 3)', true), new Float64Array(6)),
      npy(npyHeader('>u8', '(2,)'), new Float64Array(2), 2),
      npy(
        "{'descr': [('é', '<i4', (2,)), ('b', [('c', '|O')])], 'fortran_order': False, 'shape': (1,)}",
        undefined,
        3,
      ),
    );
    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc
        .constantFrom(...`( ) [ { , : ' 0 - None ${'9'.repeat(25)}`.split(' '))
        .map((text) => Buffer.from(text)),
    );
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(110)), piece, fc.nat(9)), {
      minLength: 1,
      maxLength: 3,
    });
    const states = new Set();
    await fc.assert(
      fc.asyncProperty(sound, edits, async (content, changes) => {
        for (const [at, bytes, slip] of changes)
          content = Buffer.concat([
            content.subarray(0, at),
            bytes,
            content.subarray(slip ? at + bytes.length : content.length),
          ]);
        await preview.show(fileOf('a.npy', content));
        states.add(preview.state());
        if (preview.state() === 'ready') expect(preview.facts()['Shape']).toMatch(/^\([\d, ]*\)$/);
        else expect(preview.message()).toMatch(/shown\. (It is|Its header is|The file is empty)/);
      }),
      { ...SEARCH, numRuns: 4 * SEARCH.numRuns },
    );
    expect(states).toEqual(new Set(['ready', 'error']));
  });

  (HAS_PUBLIC_DATA ? it : it.skip)('agrees with NumPy on the public files', async () => {
    for (const [name, expected] of Object.entries<any>(
      JSON.parse(publicFile('npy/expected.json').toString()),
    )) {
      const preview = await array(publicFile(`npy/${name}`));
      const { dtype, Shape, Order, Version } = preview.facts();
      expect([name, dtype, Shape.match(/\d+/g)?.map(Number) ?? [], Order[0], Version]).toEqual([
        name,
        expect.stringContaining(expected.descr),
        expected.shape,
        expected.fortranOrder ? 'F' : 'C',
        `${expected.version}.0`,
      ]);
      expect(preview.texts('li').slice(0, 24)).toEqual((expected.firstValues ?? []).map(String));
    }
  });
});
