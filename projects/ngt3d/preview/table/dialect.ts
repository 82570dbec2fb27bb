import Papa from 'papaparse';

/** How a table is written. */
export interface Dialect {
  delimiter: string;
  /** Where the rows begin: after a `sep=` line. */
  start: number;
  doubt?: string;
}

const NAMES: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' };
const SAMPLE = { characters: 256 * 1024, rows: 100 };

export function parseRows(text: string, delimiter: string, rows = 0): string[][] {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: rows }).data;
}

export function filledIn(cells: readonly string[]): number {
  return cells.reduce((count, cell) => count + Number(cell.trim() !== ''), 0);
}

/** The most frequent of some numbers; of several, the first. */
export function modeOf(values: readonly number[]): number {
  const times = (value: number): number => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (times(value) > times(best) ? value : best), values[0] ?? 0);
}

/** How well a delimiter explains the text: most rows have to be split, and best into equally many cells. */
function scoreOf(sample: string, delimiter: string): number {
  const rows = parseRows(sample, delimiter, SAMPLE.rows).filter((cells) => cells.join('').trim());
  const split = rows.map((cells) => cells.length).filter((width) => width > 1);
  if (split.length * 2 < rows.length || (split.length === 1 && rows[0].length === 1)) return 0;
  const usual = modeOf(split);
  // The wrong delimiter leaves the quotes around cells in the text.
  const torn = rows.filter((cells) => cells.some((cell) => /"[,;\t|]|[,;\t|]"/.test(cell))).length;
  return split.length + split.filter((width) => width === usual).length - torn / 2;
}

/** People type a space after each delimiter, and a quote after that would not open a cell. */
function asTyped(sample: string, delimiter: string): string {
  const [header = [], ...rows] = parseRows(sample, `${delimiter} `, SAMPLE.rows).filter(filledIn);
  const names = parseRows(sample, delimiter, SAMPLE.rows).find(filledIn) ?? [];
  const even = header.length === names.length && rows.every((cells) => cells.length === header.length);
  return even && header.length > 1 ? `${delimiter} ` : delimiter;
}

export function dialectOf(text: string, usual: ',' | '\t'): Dialect {
  const declared = /^"?sep=([^\n"])"?[,;\t ]*(\n|$)/i.exec(text);
  if (declared) return { delimiter: declared[1], start: declared[0].length };
  const sample = text.slice(0, SAMPLE.characters);
  // In a tie the rarer character wins: commas also stand in numbers and prose.
  const [best, next] = Object.keys(NAMES)
    .map((delimiter) => ({ delimiter, score: scoreOf(sample, delimiter) }))
    .sort((a, b) => b.score - a.score);
  if (best.score <= 0 || (usual === '\t' && scoreOf(sample, usual) > 0))
    return { delimiter: usual, start: 0 };
  const doubt = `Both ${NAMES[best.delimiter]} and ${NAMES[next.delimiter]} could separate the columns. It is shown split at ${NAMES[best.delimiter]}; a first line "sep=${next.delimiter}" would say otherwise.`;
  return {
    delimiter: asTyped(sample, best.delimiter),
    start: 0,
    doubt: next.score === best.score ? doubt : undefined,
  };
}

/** How many rows stand above the header: a title, a date, a comment. */
export function countTitleRows(rows: readonly string[][]): number {
  const usual = modeOf(rows.map(filledIn).filter((count) => count > 1));
  for (let index = 0; index < Math.min(rows.length, 20); index++) {
    const filled = filledIn(rows[index]);
    if (filled === 0) continue;
    const [next = []] = rows.slice(index + 1, index + 2);
    // A header may lack the name of its first column, as that of an index.
    const alone = filled === 1 && rows[index][0].trim() !== '';
    const apart =
      filled < usual && (filled * 2 <= usual || filledIn(next) === 0) && rows[index].length < usual;
    const padded = filled * 2 <= usual && filledIn(next) === 0;
    if (usual < 2 || !(alone || apart || padded)) return index;
  }
  return 0;
}
