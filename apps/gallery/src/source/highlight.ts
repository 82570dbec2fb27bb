import { parse } from './grammar';

/** A run of text of one colour. */
export interface Token {
  text: string;
  kind: string;
}

/** A line of a file, with its line break. */
export interface Line {
  indent: number;
  tokens: Token[];
}

type SyntaxNode = ReturnType<typeof parse>['children'][number];

/** Cuts a file into lines of tokens. These are bound as text, so no source is ever read as HTML. */
export function highlight(name: string, source: string): Line[] {
  const lines: Token[][] = [[]];
  for (const { text, kind } of parse(name, source).children.flatMap((node) => tokensOf(node, ''))) {
    for (const piece of text.split(/(?<=\n)/)) {
      lines[lines.length - 1].push({ text: piece, kind });
      if (piece.endsWith('\n')) lines.push([]);
    }
  }
  return lines.filter((tokens) => tokens.length > 0).map((tokens) => ({ tokens, indent: indentOf(tokens) }));
}

function tokensOf(node: SyntaxNode, kind: string): Token[] {
  if (node.type === 'text') return [{ text: node.value, kind }];
  if (node.type !== 'element') return [];
  const [, ownKind] = node.properties['className'] as string[];
  return node.children.flatMap((child) => tokensOf(child, ownKind));
}

function indentOf(tokens: Token[]): number {
  const line = tokens.map(({ text }) => text).join('');
  return Math.max(0, line.search(/\S/));
}
