/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import fc from 'fast-check';
import { HAS_PUBLIC_DATA, publicFile } from '../../../../e2e/browser/loading/public-data';
import { fileOf, show } from '../spec-support/preview';
import { readTable } from './table';

const CLEAN = [
  ['name', 'price', 'note'],
  ['Zoë', '1,5', 'say "hi"\nthen; go'],
  ['Ünal', '2,25', ''],
];
const written = (delimiter = ',', end = '\n') =>
  CLEAN.map(
    (row) =>
      row
        .map((cell) =>
          cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
        )
        .join(delimiter) + end,
  ).join('');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const table = (content, inputs = {}) => show({ ...fileOf('a.csv', content), ...inputs });

describe('a table as people save it shows like a clean one', () => {
  it.each<[string, string | Buffer, string?]>([
    ['plain', written()],
    ['with a BOM and CRLF', `\ufeff${written(',', '\r\n')}`],
    ['with CR', written(',', '\r')],
    ['with no last line end', written().trimEnd()],
    ['in UTF-16 with tabs', utf16(`\ufeff${written('\t', '\r\n')}`)],
    ['in UTF-16BE with no BOM', utf16(written()).swap16()],
    ['in Windows-1252', Buffer.from(written(), 'latin1'), 'read as Windows-1252'],
    ['with semicolons and decimal commas', written(';')],
    ['with a space after each delimiter', written('; ')],
    ['with a sep= line', `sep=^\r\n${written('^')}`],
    ['with empty rows', `\n${written(',', '\n\n,,\n')}`],
    ['with a delimiter at the end of each row', written(',', ',\n')],
    ['with a title', `Prices, by hand\n\n${written(';')}`, 'Above the header: Prices, by hand'],
    ['with a padded title', `Prices,,\n,,\n${written()}`, 'Above the header: Prices'],
    [
      'with a short row',
      written().replace(/,\n$/, '\n'),
      '1 row with more or fewer cells than the header, first on line 4',
    ],
  ])('%s', async (_, content, note = '') => {
    const preview = await table(content);
    expect(preview.rows()).toEqual(CLEAN);
    expect(preview.notes()).toEqual(note ? [expect.stringContaining(note)] : []);
  });
});

describe('spaces that people type after delimiters', () => {
  const read = async (text: string) => {
    const { header, length, cellsOf, notes } = await readTable(
      text,
      ',',
      false,
      new AbortController().signal,
    );
    return { rows: [header, ...Array.from({ length }, (_, row) => cellsOf(row))], notes };
  };

  it('do not tear a quoted cell, however far down it is', async () => {
    for (const above of ['', '0, none\n'.repeat(200)]) {
      const { rows, notes } = await read(`id, note\n${above}1,"Smith, John"`);
      expect([rows[0], rows.at(-1), notes]).toEqual([['id', 'note'], ['1', 'Smith, John'], []]);
    }
  });

  it('never change the cells, wherever they are and are not', async () => {
    const cell = fc.record({
      text: fc.constantFrom('a', '12', 'two words', 'Smith, John', 'x; y', 'a, "b", c', '"', 'one,\n "two"'),
      quoted: fc.boolean(),
      gap: fc.constantFrom('', ' ', '   '),
    });
    const grids = fc
      .integer({ min: 2, max: 4 })
      .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 2 }));
    const property = fc.asyncProperty(grids, fc.constantFrom(',', ';', '|'), async (grid, delimiter) => {
      const lines = grid.map((row) =>
        row.map(
          ({ text, quoted, gap }) =>
            gap + (quoted || /[,;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text),
        ),
      );
      const { rows, notes } = await read(lines.map((line) => line.join(delimiter)).join('\n'));
      expect([rows.map((row) => row.map((text) => text.trim())), notes]).toEqual([
        grid.map((row) => row.map(({ text }) => text)),
        [],
      ]);
    });
    await fc.assert(property, {
      seed: Number(process.env['SEED'] ?? 1),
      numRuns: Number(process.env['RUNS'] ?? 300),
    });
  });

  it('tell a delimiter from a decimal comma, with a note', async () => {
    const { rows, notes } = await read(`price, who\n${'1,5, Ann\n'.repeat(200)}2,"Smith, John"`);
    expect([rows[1], rows.at(-1)]).toEqual([
      ['1,5', 'Ann'],
      ['2', 'Smith, John'],
    ]);
    expect(notes).toEqual([expect.stringContaining('only at commas that a space follows')]);
  });

  it('stay where they belong to a cell', async () => {
    expect((await read('a,b\n1, 2\n3, "x" or y\n4," z"')).rows.map((row) => row[1])).toEqual([
      'b',
      ' 2',
      ' "x" or y',
      ' z',
    ]);
  });
});

describe('a table', () => {
  it.each([
    ['one column', 'name\na;b\nc\nd', [['name'], ['a;b'], ['c'], ['d']], ''],
    [
      'an unnamed index',
      ',x\n0,a',
      [
        ['', 'x'],
        ['0', 'a'],
      ],
      '',
    ],
    [
      'a long row',
      'a,b\n1,2\n3,4\n5,6,7',
      [
        ['a', 'b', ''],
        ['1', '2', ''],
        ['3', '4', ''],
        ['5', '6', '7'],
      ],
      'more or fewer cells',
    ],
    [
      'two likely delimiters',
      'a;b,c\n1;2,3',
      [
        ['a', 'b,c'],
        ['1', '2,3'],
      ],
      'Both semicolons and commas',
    ],
    [
      'an open quote',
      'a,b\n1,"2\n3,4',
      [
        ['a', 'b'],
        ['1', '2\n3,4'],
      ],
      'line 2 is never closed',
    ],
    [
      'markup',
      'a,b\n<b>x</b>,=1+1',
      [
        ['a', 'b'],
        ['<b>x</b>', '=1+1'],
      ],
      '',
    ],
  ])('with %s', async (_, content, rows, note) => {
    const preview = await table(content);
    expect([preview.rows(), preview.notes()]).toEqual([rows, note ? [expect.stringContaining(note)] : []]);
  });

  it('drops a partial last record, wherever it is cut', async () => {
    const [content, preview] = ['a,b\n1,"x\ny"\n2,é\n3,z', await table('')];
    for (let csv = 4; csv < Buffer.byteLength(content); csv++) {
      await preview.show({ ...fileOf('a.csv', content), limits: { csv } });
      expect(preview.rows()).toEqual(
        [
          ['a', 'b'],
          ['1', 'x\ny'],
          ['2', 'é'],
        ].slice(0, csv < 12 ? 1 : csv < 17 ? 2 : 3),
      );
    }
  });

  it('says when a stray quote hides the rest of a truncated file', async () => {
    const preview = await table(`a,b\n1,2\n3,"4\n${'5,6\n'.repeat(5000)}`, { limits: { csv: 16_000 } });
    expect(preview.rows()).toHaveLength(2);
    expect(preview.notes()[1]).toContain('line 3 is still open');
  });

  it('tells assistive technology of all rows, and renders few', async () => {
    const { host } = await table(`a,b\n${'1,2\n'.repeat(50_000)}`);
    const indices = [...host.querySelectorAll('[role=row]')].map((row) => row.getAttribute('aria-rowindex'));
    expect([
      host.querySelector('[role=table]')!.getAttribute('aria-rowcount'),
      ...indices.slice(0, 3),
    ]).toEqual(['50001', '1', '2', '3']);
    expect(indices.length).toBeLessThan(30);
  });

  it('says what a file of another kind is', async () => {
    expect((await table('PK\x03\x04....')).message()).toContain('an Excel or Word document');
    expect((await table(Uint8Array.from({ length: 99 }, (_, at) => at % 7))).message()).toContain(
      'binary data',
    );
  });

  (HAS_PUBLIC_DATA ? it : it.skip).each(
    'comma_in_quotes empty escaped_quotes json newlines simple simple_crlf utf8'.split(' '),
  )('agrees with csv-spectrum on %s', async (name) => {
    const expected = JSON.parse(publicFile(`csv/${name}.json`).toString());
    expect((await table(publicFile(`csv/${name}.csv`))).rows()).toEqual([
      Object.keys(expected[0]),
      ...expected.map(Object.values),
    ]);
  });
});
