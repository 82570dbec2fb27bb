import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from '../../schematics/editing/encoding';
import { Failure } from '../terminal';
import { fileFailure } from './disk';
import { parseJson } from './tag-syntax';
import { MODULE_HEADER } from './typed-module';

export const SCHEMA_FILE = 'schema.dial';
export const MODULE_FILE = 'schema.ts';
/** The `generatedBy` of a debug file. */
export const DEBUG_MARK = 'ngt3d dial';

/** The paths of the files that are missing or differ. Git may have changed their line ends. */
export function staleFiles(folder: string, files: ReadonlyMap<string, string>): string[] {
  return [...files].flatMap(([name, text]) =>
    textAt(join(folder, name)) === text ? [] : join(folder, name),
  );
}

/** Writes the files that differ. All are written under other names first, so that a failure changes none. */
export function writeFiles(folder: string, files: ReadonlyMap<string, string>): void {
  const module = join(folder, MODULE_FILE);
  if (files.has(MODULE_FILE) && existsSync(module) && !isGenerated(folder, MODULE_FILE)) {
    throw new Failure(
      `${module}: error: This command did not write it. Move it, or choose another --output.`,
    );
  }
  const stale = new Set(staleFiles(folder, files));
  const drafts = new Map<string, string>();
  let path = folder;
  try {
    for (const [name, text] of files) {
      path = join(folder, name);
      if (!stale.has(path)) continue;
      mkdirSync(dirname(path), { recursive: true });
      drafts.set(path, `${path}.${process.pid}.tmp`);
      writeFileSync(drafts.get(path)!, text);
    }
    for (path of drafts.keys()) renameSync(drafts.get(path)!, path);
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw fileFailure(path, 'written', error);
  }
}

/** Deletes what the command wrote into a folder, and gives the paths. */
export function removeFiles(folder: string): string[] {
  const debug = join(folder, 'debug');
  let path = debug;
  try {
    const steps = existsSync(debug) ? readdirSync(debug).map((name) => join('debug', name)) : [];
    const names = [SCHEMA_FILE, MODULE_FILE, ...steps].filter((name) => isGenerated(folder, name));
    const paths = names.map((name) => join(folder, name));
    for (path of paths) rmSync(path);
    if (steps.length > 0 && readdirSync(debug).length === 0) rmdirSync(debug);
    return paths;
  } catch (error) {
    throw fileFailure(path, 'removed', error);
  }
}

function isGenerated(folder: string, name: string): boolean {
  const text = textAt(join(folder, name)) ?? '';
  if (name === MODULE_FILE) return text.startsWith(MODULE_HEADER);
  const json = parseJson(text);
  if (name === SCHEMA_FILE) return Array.isArray(json) && json.every((entry) => entry?.formatVersion);
  const mark = (json as { generatedBy?: unknown } | null | undefined)?.generatedBy;
  return /-(raw|combined|schemas)\.json$/.test(name) && mark === DEBUG_MARK;
}

function textAt(path: string): string | undefined {
  try {
    return decode(readFileSync(path))?.text.replaceAll('\r\n', '\n');
  } catch {
    return undefined;
  }
}
