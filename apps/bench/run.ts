// npm run bench -- [--all] [--suites scene,instances,motion,effects,dial,list,collab] [--samples 3] [--limit 20] [--build ngt3d|none] [--profile]
// For the scene:   [--counts 1000,10000] [--only ngt3d,floor] [--trials list,size]
// For instances:   [--items 10000,1000000] [--only three,ngt3d]
import { choose, flags } from './runner/flags';
import { closeBrowser } from './runner/sites';
import { collab } from './suites/collab';
import { dial } from './suites/dial';
import { effects } from './suites/effects';
import { instances } from './suites/instances';
import { list } from './suites/list';
import { motion } from './suites/motion';
import { scene } from './suites/scene';

/** Each prints its results as Markdown. */
const SUITES = [
  { name: 'scene', run: scene },
  { name: 'instances', run: instances },
  { name: 'motion', run: motion },
  { name: 'effects', run: effects },
  { name: 'dial', run: dial },
  { name: 'list', run: list },
  { name: 'collab', run: collab },
];

try {
  for (const { run } of choose(SUITES, flags.suites)) await run();
} finally {
  await closeBrowser();
}
