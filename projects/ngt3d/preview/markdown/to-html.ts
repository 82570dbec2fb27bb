import { Marked, Tokenizer, type Tokens } from 'marked';
import { formatCount } from '../wording';

const MOST_COLUMNS = 200;
/** A short row is filled up with empty cells. The tables of a section may have this many more cells than characters. */
const SPARE_CELLS = 10_000;
/** Characters. Each use of a link definition repeats its address. */
const MOST_IN_LINKS = 4_000_000;
const TABLE_START = /^.+\n([ \t|:-]+)(?=\n|$)/;

/** Makes a tokenizer that cuts a table before its cells are made. `false` leaves one to the parser. */
function tableCutter(notes: string[]): (this: Tokenizer, source: string) => Tokens.Table | false | undefined {
  let spare = SPARE_CELLS;
  return function (source) {
    const [top = '', rule] = TABLE_START.exec(source) ?? [];
    const raw = rule?.includes('-') && this.rules.block.table.exec(source)?.[0];
    const header = raw && Tokenizer.prototype.table.call(this, top)?.header;
    if (!raw || !header) return false;

    const rows = raw.trimEnd().split('\n').slice(2);
    const columns = Math.min(header.length, MOST_COLUMNS);
    const kept = Math.min(rows.length, Math.floor((raw.length + spare) / columns));
    spare -= Math.max(0, kept * columns - raw.length);
    const cuts = [
      columns < header.length && `the first ${columns} of ${formatCount(header.length)} columns`,
      kept < rows.length && `the first ${formatCount(kept)} of ${formatCount(rows.length)} rows`,
    ].filter(Boolean);
    if (!cuts.length) return false;

    notes.push(`Of a table, ${cuts.join(' and ')} are shown.`);
    const names = header.map(({ text }) => text.replaceAll('|', '\\|'));
    const lines = [names, rule.match(/:?-+:?/g) ?? []].map(
      (cells) => `| ${cells.slice(0, columns).join(' | ')} |`,
    );
    const table = Tokenizer.prototype.table.call(this, [...lines, ...rows.slice(0, kept)].join('\n'));
    return table && { ...table, raw };
  };
}

/** Gives HTML that is yet to be sanitised, and says what it left out. It throws for text that would swamp the page. */
export function toHtml(markdown: string): { html: string; notes: string[] } {
  const notes: string[] = [];
  let inLinks = 0;
  const count = ({ href, title }: Tokens.Link | Tokens.Image): false => {
    inLinks += href.length + (title?.length ?? 0);
    if (inLinks > MOST_IN_LINKS) throw new Error('Its links are too long.');
    return false;
  };
  const parser = new Marked({
    gfm: true,
    // Without its tokenizers for HTML, the parser takes that as text.
    tokenizer: { html: () => undefined, tag: () => undefined, table: tableCutter(notes) },
    renderer: { link: count, image: count },
  });
  return { html: parser.parse(markdown, { async: false }), notes };
}
