import { formatCount } from '../wording';

/** Levels of indentation. */
const DEEPEST = 40;
/** Characters that laying out may add. */
const MOST_ADDED = 40_000_000;
/** Each level costs a parser about a hundred times its two characters. */
const MOST_LEVELS = 1000;

export const TOO_DEEP = `nested more than ${formatCount(MOST_LEVELS)} levels deep`;

/** How deep a text is nested, and about how many characters its layout adds. It builds no values. */
function survey(json: string): { levels: number; added: number } {
  let [depth, levels, added] = [0, 0, 0];
  for (let at = 0; at < json.length && levels <= MOST_LEVELS; at++) {
    const mark = json[at];
    if (mark === '"') at = endOfString(json, at);
    else if (mark === '[' || mark === '{') levels = Math.max(levels, ++depth);
    else if (mark === ']' || mark === '}') depth--;
    if ('[]{},'.includes(mark)) added += 1 + 2 * Math.min(depth, DEEPEST);
  }
  return { levels, added };
}

function endOfString(json: string, start: number): number {
  let end = start + 1;
  while (end < json.length && json[end] !== '"') end += json[end] === '\\' ? 2 : 1;
  return end;
}

export function isTooDeep(json: string): boolean {
  return json.length > MOST_LEVELS && survey(json).levels > MOST_LEVELS;
}

/** Lays out valid JSON. It copies each value's text, where parsing would round long numbers and drop repeated keys. */
export function indentJson(json: string): string {
  if (survey(json).added > MOST_ADDED) return json;
  const parts: string[] = [];
  let depth = 0;
  const newLine = (): string => `\n${'  '.repeat(Math.max(0, Math.min(depth, DEEPEST)))}`;
  const tokens = /[[{]\s*[\]}]|[[\]{},:"]|[^\s[\]{},:"]+/g;
  for (let match; (match = tokens.exec(json));) {
    const [token] = match;
    if (token === '"') {
      parts.push(json.slice(match.index, (tokens.lastIndex = endOfString(json, match.index) + 1)));
    } else if (token === '{' || token === '[') {
      depth++;
      parts.push(token + newLine());
    } else if (token === '}' || token === ']') {
      depth--;
      parts.push(newLine() + token);
    } else {
      parts.push(token === ',' ? token + newLine() : token === ':' ? ': ' : token);
    }
  }
  return parts.join('');
}

/** Why a text is not JSON, if it is not; or `TOO_DEEP`, for one that is not worth finding out. */
export function faultIn(json: string): string | undefined {
  if (isTooDeep(json)) return TOO_DEEP;
  try {
    JSON.parse(json);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
