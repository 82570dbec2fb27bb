/** Finds the cells that are quoted from end to end, each with the delimiter or line end before it. */
export function quotedCells(delimiter: string): RegExp {
  const mark = escaped(delimiter);
  return new RegExp(String.raw`(^|\n|${mark}) *("[^"]*(?:""[^"]*)*")(?= *(?:${mark}|\n|$))`, 'g');
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Puts each opening quote right after its delimiter, since Papa Parse takes one that follows a space for text.
 * `delimiter` is a character, with or without a space. Every line stays a line.
 */
export function closeUpQuotes(text: string, delimiter: string): string {
  const [mark, gap] = delimiter;
  if (mark === ' ' || !text.includes(gap ? '"' : ' "')) return text;
  return text.replace(
    quotedCells(mark),
    (_, before: string, cell: string) => (before === mark ? delimiter : before) + cell,
  );
}

/** Drops one space after each delimiter that is not within quotes. The quotes have to be closed up. */
export function dropTypedSpaces(text: string, delimiter: string): string {
  return text.replace(new RegExp(`${quotedCells(delimiter).source}|(${escaped(delimiter)}) `, 'g'), '$1$2$3');
}
