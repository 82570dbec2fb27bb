import type { Tree } from '@angular-devkit/schematics';
import { refusal } from '../refusal';
import { decode, type Decoded } from './encoding';

/** Replaces the text from `start` to `end`, or inserts at `start`. Lines in `text` end with `\n`. */
export interface Edit {
  start: number;
  end?: number;
  text: string;
}

/** The text of a file, without its byte-order mark. */
export function readText(tree: Tree, path: string): string {
  return readDecoded(tree, path).text;
}

function readDecoded(tree: Tree, path: string): Decoded {
  const bytes = tree.read(path);
  if (!bytes) throw refusal(`${path} does not exist.`, 'Restore it, or correct the path that leads to it.');
  const decoded = decode(bytes);
  if (!decoded) throw refusal(`${path} is not UTF-8 text.`, 'Save it as UTF-8.');
  return decoded;
}

/** Changes a file at positions in its `readText`. It keeps its encoding and its line endings. */
export function editText(tree: Tree, path: string, edits: readonly Edit[]): void {
  const file = readDecoded(tree, path);
  let content = file.text;
  const lineEnding = lineEndingOf(content);
  // From the last to the first, so that no edit moves the place of another.
  for (const { start, end = start, text } of [...edits].sort((a, b) => a.start - b.start).reverse()) {
    content = content.slice(0, start) + text.replaceAll('\n', lineEnding) + content.slice(end);
  }
  tree.overwrite(path, file.encode(content));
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
