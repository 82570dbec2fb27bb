import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildAssets } from './build-assets';
import { buildCli } from './build-cli';
import { run } from './run';

function buildLibrary(): void {
  run('ng build ngt3d');
  // ng-packagr's own manifests would shadow the published one, through which the entry points find each other.
  for (const name of readdirSync('dist')) {
    if (name !== 'fesm2022' && name !== 'types') rmSync(`dist/${name}`, { recursive: true });
  }
}

/**
 * Angular imports the members of an array such as `NgtCanvas` from the package that its declaration names.
 * Under the alias `angular-three` an app cannot import `ngt3d`, so the declarations name each other by path.
 */
function linkDeclarationsByPath(): void {
  for (const name of readdirSync('dist/types')) {
    const file = `dist/types/${name}`;
    const linked = readFileSync(file, 'utf8').replace(
      /^((?:import|export) .* from )'(ngt3d(?:\/[\w/-]+)?)';$/gm,
      (_, start: string, entry: string) => `${start}'./${entry.replaceAll('/', '-')}.js';`,
    );
    writeFileSync(file, linked);
  }
}

function buildSchematics(): void {
  run('tsc -p libs/schematics');
  for (const file of readdirSync('libs/schematics', { recursive: true, encoding: 'utf8' })) {
    if (/(collection|schema)\.json$/.test(file)) cpSync(`libs/schematics/${file}`, `dist/schematics/${file}`);
  }
  cpSync('apps/gallery/src/examples/starter', 'dist/schematics/ng-add/files', { recursive: true });
  // The Angular CLI loads schematics with `require`, and the package around them is an ES module.
  for (const folder of ['schematics', 'codegen']) {
    writeFileSync(`dist/${folder}/package.json`, '{ "type": "commonjs" }\n');
  }
}

// The library goes first, since ng-packagr empties dist/.
buildLibrary();
linkDeclarationsByPath();
buildSchematics();
buildAssets();
buildCli();
