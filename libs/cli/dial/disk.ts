import { readFileSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { decode } from '../../schematics/editing/encoding';
import { Failure } from '../terminal';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a part of its path is a file',
};

/** The failure for a file that the system would not read or write. */
export function fileFailure(path: string, verb: string, error: unknown): Failure {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`${relative('.', path)}: error: It cannot be ${verb}: ${CAUSES[code] ?? message}.`);
}

/** Reads the sources of one run, and remembers how it found them. */
export class Disk {
  private readonly seen = new Map<string, string>();
  private readonly found = new Map<string, string>();

  read(path: string): string {
    this.note(path);
    let bytes: Buffer;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      throw fileFailure(path, 'read', error);
    }
    const decoded = decode(bytes);
    if (decoded) return decoded.text;
    const lines = bytes.toString().split('\n');
    const line = lines.findIndex((text) => text.includes('\uFFFD') || text.includes('\0')) + 1;
    throw new Failure(
      `${relative('.', path)}:${line}: error: This is neither UTF-8 nor UTF-16 with a byte-order mark. Save the file as UTF-8.`,
    );
  }

  /** Notes a file or folder whose change, or whose arrival, would change the result. */
  note(path: string): void {
    if (!this.seen.has(path) && !path.includes('node_modules')) this.seen.set(path, stampOf(path));
  }

  /** The TypeScript files that a pattern with `*` stands for. */
  find(pattern: string): string[] {
    const paths = matchesOf(pattern);
    this.found.set(pattern, paths.join('\n'));
    return paths;
  }

  hasChanged(): boolean {
    return (
      [...this.seen].some(([path, stamp]) => stampOf(path) !== stamp) ||
      [...this.found].some(([pattern, paths]) => matchesOf(pattern).join('\n') !== paths)
    );
  }
}

function matchesOf(pattern: string): string[] {
  const matches = ts.sys.readDirectory(resolve('.'), ['.ts', '.tsx', '.mts', '.cts'], undefined, [pattern]);
  return matches.map((match) => resolve(match));
}

function stampOf(path: string): string {
  try {
    const { ctimeMs, size } = statSync(path);
    return `${ctimeMs} ${size}`;
  } catch {
    return 'absent';
  }
}
