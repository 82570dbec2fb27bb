// The store and the server as they were released, built from this repository's history.
import type * as Collab from 'ngt3d/collab/store';
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { resolve } from 'node:path';

const COMMIT = 'bd2f72e';
/** Where the packages that it needs can be found from. */
const FOLDER = resolve(`libs/sync-server/node_modules/.cache/released-${COMMIT}`);
const STORE = resolve(`node_modules/.cache/released-${COMMIT}-store.cjs`);

/** A shallow clone has no history. */
export const HAS_RELEASE = spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`]).status === 0;

export function released(): { store: typeof Collab; main: string } {
  if (!existsSync(`${FOLDER}/dist/main.js`) || !existsSync(STORE)) {
    mkdirSync(FOLDER, { recursive: true });
    const run = (command: string) => execSync(command, { stdio: ['ignore', 'ignore', 'pipe'] });
    run(`git archive ${COMMIT} projects/ngt3d/collab/store libs/sync-server/src | tar -x -C "${FOLDER}"`);
    run(`echo '{ "type": "module" }' > "${FOLDER}/package.json"`);
    const esbuild = 'npx esbuild --bundle --platform=node --tsconfig-raw={}';
    run(
      `${esbuild} "${FOLDER}/libs/sync-server/src/main.ts" --packages=external --format=esm --splitting --outdir="${FOLDER}/dist"`,
    );
    const shared = ['yjs', 'lib0', 'y-protocols', 'y-indexeddb', '@hocuspocus/provider'].map(
      (name) => `--external:${name}`,
    );
    run(
      `${esbuild} "${FOLDER}/projects/ngt3d/collab/store/public-api.ts" ${shared.join(' ')} --supported:dynamic-import=false --outfile="${STORE}.new"`,
    );
    renameSync(`${STORE}.new`, STORE);
  }
  return { store: jest.requireActual(STORE), main: `${FOLDER}/dist/main.js` };
}
