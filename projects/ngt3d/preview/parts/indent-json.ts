const DEEPEST = 40;

/** Lays out valid JSON. It copies each value's text, where parsing would round long numbers and drop repeated keys. */
export function indentJson(json: string): string {
  const parts: string[] = [];
  let depth = 0;
  const newLine = (): string => `\n${'  '.repeat(Math.max(0, Math.min(depth, DEEPEST)))}`;
  const tokens = /[[{]\s*[\]}]|[[\]{},:"]|[^\s[\]{},:"]+/g;
  for (let match; (match = tokens.exec(json));) {
    const [token] = match;
    if (token === '"') {
      let end = tokens.lastIndex;
      while (end < json.length && json[end] !== '"') end += json[end] === '\\' ? 2 : 1;
      parts.push(json.slice(match.index, (tokens.lastIndex = end + 1)));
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

/** Why a text is not JSON, if it is not. */
export function faultIn(json: string): string | undefined {
  try {
    JSON.parse(json);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
