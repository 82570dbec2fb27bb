import { expect, test } from '@playwright/test';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from './support/command';
import { scratchOfFile } from './support/files';
import { CHECKOUT, TARBALL } from './support/products';

const scratch = scratchOfFile();

test('the packed graph store and text run in plain Node, with no Angular and no three.js', () => {
  const modules = join(scratch(), 'node_modules');
  mkdirSync(join(modules, 'ngt3d'), { recursive: true });
  succeed(modules, `tar -xzf "${TARBALL}" -C ngt3d --strip-components 1`);
  for (const name of ['yjs', 'lib0', 'y-protocols', 'fractional-indexing']) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(modules, name));
  }
  writeFileSync(
    join(scratch(), 'main.mjs'),
    `import { createGraph } from 'ngt3d/collab/store';
    import { TextRope } from 'ngt3d/collab/text';
    const [theirs, rope] = [createGraph(), TextRope.create('a')];
    const ours = createGraph({ onSend: theirs.receive });
    TextRope.insert(rope, 0, 'Crate');
    ours.edit({ otype: 'node.insert', key: 'scene', value: { key: 'cube', tag: TextRope.getText(rope) } });
    ours.commit();
    console.log(JSON.stringify(theirs.getNode('cube')));`,
  );
  expect(succeed(scratch(), 'node main.mjs').trim()).toBe('{"key":"cube","tag":"Crate","children":[]}');
});
