import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';

const FOLDER = 'libs/sync-server';

/** Builds the server, which also checks its types, unless the build is newer than the source. */
export default function buildServer() {
  if (!existsSync(`${FOLDER}/node_modules`)) {
    throw new Error('The sync server is not installed. Run: node scripts/install.mjs --server --databases');
  }
  const timeOf = (/** @type {string} */ file) =>
    statSync(`${FOLDER}/${file}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // The second is a link to the files that the store shares.
  const sources = ['src', 'src/wire'].flatMap((folder) =>
    readdirSync(`${FOLDER}/${folder}`, { recursive: true, encoding: 'utf8' }).map(
      (file) => `${folder}/${file}`,
    ),
  );
  if (sources.every((file) => timeOf(file) < timeOf('dist/main.js'))) return;
  execSync('npm run --silent build', { cwd: FOLDER, stdio: 'inherit' });
}
