/** What a header's Python literal can hold. Tuples and lists are both arrays. */
export type Literal = string | bigint | boolean | null | Literal[] | Map<Literal, Literal>;

const DEEPEST = 32;
const TOKEN =
  /\s*(?:[ub]?('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(-?\d{1,30})[lL]?|(True|False|None|[()[\]{}:,]))/y;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
const WORDS: Record<string, Literal | undefined> = { True: true, False: false, None: null };

/** Parses a Python literal, and evaluates nothing. */
export function parseLiteral(text: string): Literal {
  let at = 0;
  const fail = (): never => {
    const rest = text.slice(at).trim();
    throw new Error(
      `Its header is damaged: ${rest ? `cannot read ${JSON.stringify(rest.slice(0, 20))}` : 'it ends too soon'}.`,
    );
  };
  const peek = (): RegExpExecArray => {
    TOKEN.lastIndex = at;
    return TOKEN.exec(text) ?? fail();
  };
  const accept = (mark: string): boolean => {
    const token = peek();
    if (token[3] === mark) at += token[0].length;
    return token[3] === mark;
  };

  const value = (depth: number): Literal => {
    const [whole, quoted, digits, mark = ''] = peek();
    const closer = CLOSERS[mark];
    if (depth > DEEPEST || (mark && !closer && WORDS[mark] === undefined)) fail();
    at += whole.length;
    if (quoted) return quoted.slice(1, -1).replace(/\\(['"\\])/g, '$1');
    if (digits) return BigInt(digits);
    if (!closer) return WORDS[mark] ?? null;

    const entries: [Literal, Literal][] = [];
    while (!accept(closer)) {
      const first = value(depth + 1);
      if (mark === '{' && !accept(':')) fail();
      entries.push([first, mark === '{' ? value(depth + 1) : null]);
      if (!accept(',') && peek()[3] !== closer) fail();
    }
    return mark === '{' ? new Map(entries) : entries.map(([item]) => item);
  };

  const result = value(0);
  return /^[\s\0]*$/.test(text.slice(at)) ? result : fail();
}
