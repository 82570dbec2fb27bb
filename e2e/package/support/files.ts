import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@playwright/test';

const GENERATED = ['node_modules', '.angular'];

/** An empty folder outside the checkout, from which none of the checkout's packages can be found. */
export function scratchFolder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'ngt3d-e2e-')));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** A scratch folder that the tests of the calling file share. The result gives its path. */
export function scratchOfFile() {
  let scratch: ReturnType<typeof scratchFolder>;
  test.beforeAll(() => {
    scratch = scratchFolder();
  });
  test.afterAll(() => {
    test.setTimeout(120_000);
    scratch.remove();
  });
  return () => scratch.path;
}

/** A hash of each file under `folder` by its path, without installed packages and caches. */
export function fingerprint(folder: string, prefix = ''): Record<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !GENERATED.includes(name),
  );
  const hashes = entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return Object.entries(fingerprint(path, `${prefix}${entry.name}/`));
    return [[prefix + entry.name, createHash('sha1').update(readFileSync(path)).digest('hex')]];
  });
  return Object.fromEntries(hashes);
}
