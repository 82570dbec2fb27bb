import type { Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';
import { refusal } from '../refusal';

const BYTE_ORDER_MARK = '\uFEFF';

/** Replaces the text from `start` to `end`, or inserts at `start`. Lines in `text` end with `\n`. */
export interface Edit {
  start: number;
  end?: number;
  text: string;
}

/** The text of a file, without its byte-order mark. */
export function readText(tree: Tree, path: string): string {
  const bytes = tree.read(path);
  if (!bytes) throw refusal(`${path} does not exist.`, 'Restore it, or correct the path that leads to it.');
  if (!isUtf8(bytes) || bytes.includes(0)) throw refusal(`${path} is not UTF-8 text.`, 'Save it as UTF-8.');
  const text = bytes.toString();
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** Changes a file at positions in its `readText`. It keeps its byte-order mark and its line endings. */
export function editText(tree: Tree, path: string, edits: readonly Edit[]): void {
  let content = readText(tree, path);
  const lineEnding = lineEndingOf(content);
  // From the last to the first, so that no edit moves the place of another.
  for (const { start, end = start, text } of [...edits].sort((a, b) => a.start - b.start).reverse()) {
    content = content.slice(0, start) + text.replaceAll('\n', lineEnding) + content.slice(end);
  }
  const marked = tree.read(path)?.toString().startsWith(BYTE_ORDER_MARK);
  tree.overwrite(path, marked ? BYTE_ORDER_MARK + content : content);
}

/** What ends the first line of `text`. */
export function lineEndingOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

/** The white space that the line around `position` begins with. */
export function indentAt(text: string, position: number): string {
  const line =
    text
      .slice(0, position)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}
