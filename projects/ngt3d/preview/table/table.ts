import Papa from 'papaparse';
import { Offsets } from '../parts/offsets';
import { formatCount, plural, shorten } from '../wording';
import { countTitleRows, dialectOf, filledIn, parseRows } from './dialect';

/** A table that holds its text and the places of its rows, and parses a row when it is shown. */
export interface Table {
  header: string[];
  /** The rows below the header. */
  length: number;
  cellsOf(row: number): string[];
  notes: string[];
}

const MOST_COLUMNS = 200;
/** The page gets a turn after this many rows. */
const BATCH = 20_000;
/** Characters. A record that is cut off after more than this is likely to be many rows behind a stray quote. */
const LONGEST_RECORD = 10_000;

interface Scanned {
  cells: string[];
  start: number;
  end: number;
  /** Papa Parse's code for a quote that is out of place. */
  fault?: string;
}

async function scan(
  text: string,
  delimiter: string,
  signal: AbortSignal,
  visit: (record: Scanned) => void,
): Promise<void> {
  for (let start = 0; start < text.length && !signal.aborted;) {
    // Papa Parse would drop a byte-order mark without counting it.
    while (text[start] === '\ufeff') start++;
    const base = start;
    let count = 0;
    Papa.parse<string[]>(text.slice(base), {
      delimiter,
      newline: '\n',
      // The fast mode splits all that is left into lines first.
      fastMode: false,
      step: ({ data, errors, meta }, parser) => {
        const end = base + meta.cursor;
        visit({ cells: data, start, end, fault: errors.at(-1)?.code });
        start = end;
        if (++count === BATCH) parser.abort();
      },
    });
    if (count < BATCH) return;
    await new Promise((resolve) => setTimeout(resolve));
  }
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Reads a text with LF line ends. If it is `truncated`, a last record that may be partial is dropped. */
export async function readTable(
  text: string,
  usual: ',' | '\t',
  truncated: boolean,
  signal: AbortSignal,
): Promise<Table> {
  const { delimiter, linesAbove, body, doubt } = dialectOf(text, usual);
  const lineOf = (offset: number): string => formatCount(linesAbove + lineAt(body, offset));
  const top = parseRows(body.slice(0, 256 * 1024), delimiter, 100);
  const titleRows = countTitleRows(top);

  const [starts, ends] = [new Offsets(), new Offsets()];
  const ragged = { count: 0, first: 0 };
  let misquoted: Scanned | undefined;
  let unclosed: Scanned | undefined;
  let header: string[] | undefined;
  let [width, seen] = [0, 0];
  await scan(body, delimiter, signal, (record) => {
    const { cells, start, end, fault } = record;
    if (seen++ < titleRows || !filledIn(cells)) return;
    if (truncated && end >= body.length && (fault || !body.endsWith('\n'))) {
      if (fault && end - start > LONGEST_RECORD) unclosed = record;
      return;
    }
    if (fault) misquoted ??= record;
    let used = cells.length;
    while (!cells[used - 1].trim()) used--;
    width = Math.max(width, used);
    if (!header) return void (header = cells);
    const short = cells.length < header.length && header.slice(cells.length).some((name) => name.trim());
    if ((short || used > header.length) && !ragged.count++) ragged.first = start;
    starts.push(start);
    ends.push(end);
  });

  const title = top
    .slice(0, titleRows)
    .filter(filledIn)
    .map((cells) => cells.filter((cell) => cell.trim()).join(delimiter));
  const notes = [
    doubt,
    title.length && `Above the header: ${shorten(title.join(' / '), 300)}`,
    ragged.count &&
      `${plural(ragged.count, 'row')} with more or fewer cells than the header, first on line ${lineOf(ragged.first)}.`,
    misquoted &&
      `A quote in the row on line ${lineOf(misquoted.start)} is ${misquoted.fault === 'MissingQuotes' ? 'never closed' : 'out of place'}, so cells may have run together.`,
    unclosed &&
      `A quote in the row on line ${lineOf(unclosed.start)} is still open where the preview ends, so all from there on is left out.`,
    width > MOST_COLUMNS && `Showing the first ${MOST_COLUMNS} of ${formatCount(width)} columns.`,
    !header && text && (truncated ? 'Its first row is longer than that.' : 'It has no rows.'),
  ].filter((note): note is string => !!note);

  const fit = (cells: string[] = []): string[] =>
    Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, at) => cells[at] ?? '');
  return {
    header: fit(header),
    length: starts.length,
    cellsOf: (row) => fit(parseRows(body.slice(starts.at(row), ends.at(row)), delimiter, 1)[0]),
    notes,
  };
}
