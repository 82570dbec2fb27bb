/** A `@dial` tag as it was written. */
export interface Tag {
  /** Without the `@`. */
  name: string;
  text: string;
  /** Counted from the comment's first line, which is 0. */
  line: number;
}

/** A quotation opens only where a word could, so that the apostrophe of `Bob's` opens none. */
const QUOTED = String.raw`(?<=^|[\s[{,:=])(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'(?!\w))`;
const QUOTED_OR_TAG = new RegExp(String.raw`${QUOTED}|(?<=^|\s)@([A-Za-z][\w-]*)`, 'g');
const QUOTED_OR_COMMA = new RegExp(`${QUOTED}|(,)`, 'g');
const ALL_QUOTED = new RegExp(`^${QUOTED}$`);

/** Splits one comment, with its delimiters, into its `@dial` tags and its prose. */
export function parseComment(comment: string): { tags: Tag[]; prose: string } {
  const tags: Tag[] = [];
  const prose: string[] = [];
  // The lines after a tag such as `@example` belong to that tag.
  let inForeignTag = false;
  linesOf(comment).forEach((text, line) => {
    const starts = [...text.matchAll(QUOTED_OR_TAG)].filter((match) => match[1]);
    const before = text.slice(0, starts[0]?.index).trim();
    if (!inForeignTag && (before || starts.length === 0)) prose.push(before);
    starts.forEach(({ 0: whole, 1: name, index }, position) => {
      inForeignTag = name !== 'dial' && !name.startsWith('dial-');
      const value = text.slice(index + whole.length, starts[position + 1]?.index);
      if (!inForeignTag) tags.push({ name, text: value.trim(), line });
    });
  });
  return { tags, prose: prose.join('\n').trim() };
}

function linesOf(comment: string): string[] {
  if (comment.startsWith('//')) return [comment.replace(/^\/+/, '')];
  return comment
    .replace(/^\/\*+|\*?\*\/$/g, '')
    .split(/\r\n|[\r\n\u2028\u2029]/)
    .map((line) => line.replace(/^\s*\*+/, ''));
}

/** Text without the quotes around it, if it has any. */
export function unquote(text: string): string {
  if (!ALL_QUOTED.test(text)) return text;
  const json = parseJson(text);
  return typeof json === 'string' ? json : text.slice(1, -1).replace(/\\(['"\\])/g, '$1');
}

/** The trimmed items of `a, "b, c",d`, each with its quotes. */
export function splitList(text: string): string[] {
  const commas = [...text.matchAll(QUOTED_OR_COMMA)].filter((match) => match[1]).map(({ index }) => index);
  return [-1, ...commas].map((comma, position) => text.slice(comma + 1, commas[position]).trim());
}

/** A finite decimal number, or undefined. */
export function parseNumber(text: string): number | undefined {
  const isNumber = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text);
  return isNumber ? +text : undefined;
}

/** The value of JSON text, or undefined if it is none or could not be written out again. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, (_, value: unknown) => {
      if (value === Infinity || value === -Infinity) throw new RangeError();
      return value;
    });
  } catch {
    return undefined;
  }
}
