import { refractor, type Syntax } from 'refractor/core';
import { type Lines, LONGEST_ROW } from './lines';
import type { Token } from './listing';

type Node = ReturnType<typeof refractor.highlight>['children'][number];

/** Characters. A grammar's time can grow with the square of its input, so a long text is taken in blocks. */
const BLOCK = 24_000;
const BLOCKS_KEPT = 4;

/** Gives the tokens of a row, and highlights only the blocks that are looked at. */
export function highlighter(lines: Lines, syntax: Syntax): (row: number) => readonly Token[] {
  refractor.register(syntax);
  const firstRows = blocksOf(lines);
  const kept = new Map<number, Token[][]>();
  return (row) => {
    const block = firstRows.findIndex((first) => first > row) - 1;
    const tokens = kept.get(block) ?? highlight(lines, firstRows[block], firstRows[block + 1], syntax);
    kept.delete(block);
    kept.set(block, tokens);
    if (kept.size > BLOCKS_KEPT) kept.delete([...kept.keys()][0]);
    const found = tokens[row - firstRows[block]];
    return found?.length ? found : [{ text: lines.textOf(row), type: '' }];
  };
}

/** A block ends after an empty line if it can, where a comment or a string is least likely to go on. */
function blocksOf(lines: Lines): number[] {
  const firstRows = [0];
  for (let row = 1, start = 0; row < lines.length; row++) {
    const length = lines.startOf(row) - start;
    if (length < BLOCK || (length < 1.5 * BLOCK && lines.textOf(row - 1) !== '')) continue;
    firstRows.push(row);
    start = lines.startOf(row);
  }
  return [...firstRows, lines.length];
}

function highlight(lines: Lines, from: number, to: number, syntax: Syntax): Token[][] {
  // The pieces of an overlong line stay plain.
  const source = Array.from({ length: to - from }, (_, index) => {
    const text = lines.textOf(from + index);
    return lines.numberOf(from + index) && text.length < LONGEST_ROW - 1 ? text : '';
  });
  const rows: Token[][] = [[]];
  const visit = (node: Node, type: string): void => {
    if (node.type === 'element') {
      const [, ...names] = node.properties['className'] as string[];
      for (const child of node.children) visit(child, names.map((name) => `t-${name}`).join(' '));
    } else if (node.type === 'text') {
      node.value.split('\n').forEach((text, index) => {
        if (index) rows.push([]);
        if (text) rows[rows.length - 1].push({ text, type });
      });
    }
  };
  for (const node of refractor.highlight(source.join('\n'), syntax.displayName).children) visit(node, '');
  return rows;
}
