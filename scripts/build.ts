import { rmSync } from 'node:fs';
import { run } from './run';

run('ng build ngt3d');
// ng-packagr's own manifests would shadow the published one, through which the entry points find each other.
for (const leftover of ['package.json', '.npmignore', 'renderer', 'dom']) {
  rmSync(`dist/${leftover}`, { recursive: true, force: true });
}
