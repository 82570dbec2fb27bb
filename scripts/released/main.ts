// Fails if the built packages lack anything that a release had: npm run released
// Adds the listing of a release, from this checkout or from a built one elsewhere: -- --record [folder]
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import buildServer from '../../libs/sync-server/spec-support/build.mjs';
import { readManifest } from '../api/built-package';
import { parseListing, printListing } from './listing';
import { goneFrom, surfaceOf } from './surface';

const LISTINGS = 'scripts/released/generated';
const PACKAGES = ['.', 'libs/sync-server'];

function record(folder: string): void {
  const { name, version } = readManifest(folder);
  const file = join(LISTINGS, `${name}@${version}.txt`);
  if (existsSync(file)) return console.log(`${file} exists, and stays as it is.`);
  writeFileSync(file, printListing(surfaceOf(folder)));
  console.log(`Wrote ${file}.`);
}

function check(folder: string): void {
  const { name } = readManifest(folder);
  const files = readdirSync(LISTINGS).filter((file) => file.startsWith(`${name}@`));
  if (files.length === 0) throw new Error(`${LISTINGS} has no release of ${name}.`);
  const current = surfaceOf(folder);
  for (const file of files) {
    const gone = goneFrom(parseListing(readFileSync(join(LISTINGS, file), 'utf8')), current);
    if (gone.length === 0) continue;
    console.error(
      `${file.replace(/\.txt$/, '')} had these, and the build lacks them:\n  ${gone.join('\n  ')}`,
    );
    process.exitCode = 1;
  }
}

const { values, positionals } = parseArgs({
  options: { record: { type: 'boolean' } },
  allowPositionals: true,
});
const [checkout = '.'] = positionals;
if (checkout === '.') buildServer();
for (const folder of PACKAGES) (values.record ? record : check)(join(checkout, folder));
