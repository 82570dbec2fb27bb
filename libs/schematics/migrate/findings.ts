import type ts from 'typescript';

/** Something that is left for a person to move. */
export type Finding = [node: ts.Node, problem: string];

/** Each as `file:line: what`, in the order of the file. */
export function describeFindings(source: ts.SourceFile, found: readonly Finding[]): string[] {
  return found
    .map(([node, problem]) => ({
      line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
      problem,
    }))
    .sort((a, b) => a.line - b.line)
    .map(({ line, problem }) => `${source.fileName.slice(1)}:${line}: ${problem}`);
}
