import { relative } from 'node:path';
import ts from 'typescript';
import { parseComment, type Tag } from './tag-syntax';
import { type Complain, type Fields, groupSettings, propertyFields } from './tags';

/** `file:line`, with the path as seen from the working directory. */
export function placeOf(source: ts.SourceFile, line: number): string {
  return `${relative('.', source.fileName)}:${line + 1}`;
}

/** Where a node is, or its name if it has one, since a decorator may come lines before that. */
export function placeOfNode(node: ts.Node): string {
  const source = node.getSourceFile();
  const start = (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart();
  return placeOf(source, source.getLineAndCharacterOfPosition(start).line);
}

/** Reads what the comments above declarations say. */
export class Comments {
  constructor(private readonly warn: (place: string, message: string) => void) {}

  /** The tags above a node, with their lines counted from the start of the file. */
  tagsOf(node: ts.Node): Tag[] {
    const source = node.getSourceFile();
    return commentsAbove(node).flatMap(({ pos, end }) => {
      const first = source.getLineAndCharacterOfPosition(pos).line;
      return parseComment(source.text.slice(pos, end)).tags.map((tag) => ({
        ...tag,
        line: first + tag.line,
      }));
    });
  }

  fieldsOf(node: ts.Node): Fields {
    return propertyFields(this.tagsOf(node), this.complainerFor(node));
  }

  groupsOf(node: ts.Node): Map<string, Fields> {
    return groupSettings(this.tagsOf(node), this.complainerFor(node));
  }

  proseOf(node: ts.Node): string {
    const last = commentsAbove(node).at(-1);
    return last ? parseComment(node.getSourceFile().text.slice(last.pos, last.end)).prose : '';
  }

  private complainerFor(node: ts.Node): Complain {
    return (tag, message) => this.warn(placeOf(node.getSourceFile(), tag.line), message);
  }
}

function commentsAbove(node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  const isElement = ts.isTupleTypeNode(node.parent);
  // What follows the token before, on that token's line, may as well be about the member before.
  const isFirst = /[[{]/.test(text.charAt(node.pos - 1));
  const beside = (node.pos > 0 ? (ts.getTrailingCommentRanges(text, node.pos) ?? []) : []).filter(
    ({ end }) => isFirst || !/[\r\n]/.test(text.slice(end, node.getStart())),
  );
  const afterDecorators = ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).flatMap(
    ({ end }) => [
      ...(ts.getTrailingCommentRanges(text, end) ?? []),
      ...(ts.getLeadingCommentRanges(text, end) ?? []),
    ],
  );
  return [...beside, ...(ts.getLeadingCommentRanges(text, node.pos) ?? []), ...afterDecorators].filter(
    ({ pos }) => text.startsWith('/**', pos) || (isElement && text.startsWith('//', pos)),
  );
}
