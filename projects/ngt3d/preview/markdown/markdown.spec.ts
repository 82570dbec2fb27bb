/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import fc from 'fast-check';
import { fileOf, show } from '../spec-support/preview';
import { toHtml } from './to-html';

const table = (columns: number, rows: number, row = 'x', edge = '|') =>
  [Array(columns).fill('h\\|'), Array(columns).fill('-')]
    .map((cells) => `${edge}${cells.join('|')}${edge}\n`)
    .join('') + `${row}\n`.repeat(rows);
const count = (html: string, tag: string) => html.split(`</${tag}>`).length - 1;

describe('a table in Markdown', () => {
  it('is cut with a note if it is too wide, and the document goes on', async () => {
    const preview = await show(fileOf('a.md', `${table(500, 3)}\n# After`));
    expect([preview.texts('th'), preview.texts('tbody tr'), preview.texts('h1'), preview.notes()]).toEqual([
      Array(200).fill('h|'),
      ['x', 'x', 'x'],
      ['After'],
      ['Of a table, the first 200 of 500 columns are shown.'],
    ]);
  });

  it('loses rows only for cells that were never written', () => {
    expect(toHtml(table(500, 2000)).notes).toEqual([
      expect.stringMatching(/500 columns and the first \d\d of 2,000 rows/),
    ]);
    const { html, notes } = toHtml(table(100, 300, '|1'.repeat(100)));
    expect([count(html, 'td'), notes]).toEqual([30_000, []]);
  });

  it('has few more cells than the document has characters, wherever it stands and however many there are', () => {
    const one = fc
      .tuple(
        fc.integer({ min: 2, max: 900 }),
        fc.nat(900),
        fc.constantFrom('', '|'),
        fc.constantFrom('', '> ', '  '),
      )
      .map(
        ([columns, rows, edge, margin]) =>
          `- item\n\n${table(columns, rows, 'x', edge).replace(/^(?=.)/gm, margin)}\n`,
      );
    const property = fc.property(fc.array(one, { minLength: 1, maxLength: 4 }), (tables) => {
      const { html } = toHtml(tables.join(''));
      expect(count(html, 'table')).toBe(tables.length);
      expect(count(html, 'td')).toBeLessThanOrEqual(tables.join('').length + 10_000);
    });
    fc.assert(property, {
      seed: Number(process.env['SEED'] ?? 1),
      numRuns: Number(process.env['RUNS'] ?? 15),
    });
  });
});

it.each([
  ['a long link that is used thousands of times', `[a]: ${'x'.repeat(20_000)}\n\n${'[a] '.repeat(5000)}`],
  ['quotes thousands deep', `${'>'.repeat(5000)} x`],
])('Markdown with %s is shown as text, with a note', async (_, text) => {
  const preview = await show(fileOf('a.md', text));
  expect([preview.texts('pre'), preview.notes()]).toEqual([
    [text.trim()],
    [expect.stringContaining('plain text')],
  ]);
});
