// Builds the gallery into tmp/gallery, for a host that only serves files: npm run gallery:build -- --base-href /3d/
import { cpSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { EXAMPLES } from '../apps/gallery/src/examples';
import { run } from './run';

const { values } = parseArgs({ options: { 'base-href': { type: 'string', default: '/' } } });
const base = values['base-href'];
if (!/^\/([\w.~-]+\/)*$/.test(base)) throw new Error(`--base-href is a path such as /3d/, not "${base}".`);

run(`npx ng build gallery --base-href ${base}`);
// Such a host knows no routes: each page needs a file, and most hosts answer any other path with 404.html.
for (const page of ['404.html', ...EXAMPLES.map(({ folder }) => `${folder}/index.html`)]) {
  cpSync('tmp/gallery/index.html', `tmp/gallery/${page}`);
}
