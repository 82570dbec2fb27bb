import Papa from 'papaparse';
import { closeUpQuotes, dropTypedSpaces, quotedCells } from './spacing';

/** How a table is written. */
export interface Dialect {
  delimiter: string;
  /** How many lines come before the rows: one for `sep=`. */
  linesAbove: number;
  /** The rows, without the spaces that were only typed between cells. */
  body: string;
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

function rowsOf(sample: string, delimiter: string): string[][] {
  return parseRows(closeUpQuotes(sample, delimiter), delimiter, SAMPLE.rows).filter(filledIn);
}

/** How well a delimiter explains the text: most rows have to be split, and best into equally many cells. */
function scoreOf(sample: string, delimiter: string): number {
  const rows = rowsOf(sample, delimiter);
  const split = rows.map((cells) => cells.length).filter((width) => width > 1);
  if (split.length * 2 < rows.length || (split.length === 1 && rows[0].length === 1)) return 0;
  const usual = modeOf(split);
  // The wrong delimiter leaves the quotes around cells in the text.
  const torn = rows.filter((cells) => cells.some((cell) => /"[,;\t|]|[,;\t|] *"/.test(cell))).length;
  // It also makes several rows of a quoted cell with line ends, so each line in quotes counts as much as a row.
  const top = sample.split('\n', SAMPLE.rows).join('\n');
  const quoted = [...top.matchAll(quotedCells(delimiter))].flatMap(([, , cell]) => cell.split('\n')).length;
  return split.length + split.filter((width) => width === usual).length - torn / 2 + 2 * quoted;
}

/** People type a space after each delimiter. If they did so in the header, such a space is no part of a cell. */
function asTyped(text: string, delimiter: string): Pick<Dialect, 'delimiter' | 'body' | 'doubt'> {
  const [sample, spaced] = [text.slice(0, SAMPLE.characters), `${delimiter} `];
  const rows = rowsOf(sample, delimiter);
  const top = Math.max(
    0,
    rows.findIndex((cells) => filledIn(cells) > 1),
  );
  const names = rows[top] ?? [];
  const body = closeUpQuotes(text, delimiter);
  const spacedRows = rowsOf(sample, spaced).slice(top);
  if (spacedRows[0]?.length !== names.length) return { delimiter, body };
  const isEven = (all: string[][]): boolean => all.every((cells) => cells.length === names.length);
  if (isEven(rows.slice(top)) || !isEven(spacedRows))
    return { delimiter, body: dropTypedSpaces(body, delimiter) };
  return {
    delimiter: spaced,
    body: closeUpQuotes(text, spaced),
    doubt: `It is split only at ${NAMES[delimiter]} that a space follows, since that gives each row the cells of the header.`,
  };
}

export function dialectOf(text: string, usual: ',' | '\t'): Dialect {
  const declared = /^"?sep=([^\n"])"?[,;\t ]*(\n|$)/i.exec(text);
  if (declared) {
    const [line, delimiter] = declared;
    return { delimiter, linesAbove: 1, body: closeUpQuotes(text.slice(line.length), delimiter) };
  }
  const sample = text.slice(0, SAMPLE.characters);
  // In a tie the rarer character wins: commas also stand in numbers and prose.
  const [best, next] = Object.keys(NAMES)
    .map((delimiter) => ({ delimiter, score: scoreOf(sample, delimiter) }))
    .sort((a, b) => b.score - a.score);
  if (best.score <= 0 || (usual === '\t' && scoreOf(sample, usual) > 0))
    return { delimiter: usual, linesAbove: 0, body: closeUpQuotes(text, usual) };
  const doubt = `Both ${NAMES[best.delimiter]} and ${NAMES[next.delimiter]} could separate the columns. It is shown split at ${NAMES[best.delimiter]}; a first line "sep=${next.delimiter}" would say otherwise.`;
  return { ...asTyped(text, best.delimiter), linesAbove: 0, ...(next.score === best.score && { doubt }) };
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
