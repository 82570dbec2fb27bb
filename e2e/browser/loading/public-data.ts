import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Public sample files, which are not part of the project. Tests of them are skipped where they are absent. */
const FOLDER = resolve('../shared/data');

export const HAS_PUBLIC_DATA = existsSync(FOLDER);

export function publicFile(path: string) {
  return readFileSync(resolve(FOLDER, path));
}

/** What other readers have measured of the files whose paths begin so. */
export function expectedFor(prefix: string): [path: string, values: any][] {
  const all = JSON.parse(publicFile('expected.json').toString());
  return Object.entries(all).filter(([path]) => path.startsWith(prefix));
}
