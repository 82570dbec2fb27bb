import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';

const read = (file: string) => readFileSync(`dist/fesm2022/${file}`, 'utf8');
const importsOf = (file: string) =>
  [...read(file).matchAll(/^(?:import|export) (?:.* from )?'(.*)';$/gm)].map(([, from]) => from);

/** The packages that load along with a file of the built package. */
function packagesOf(file: string): string[] {
  const all = importsOf(file).flatMap((from) => (from.startsWith('./') ? packagesOf(from) : from));
  return [
    ...new Set(
      all
        .filter((name) => !/^@angular|^ngt3d\/list/.test(name))
        .map((name) => name.replace(/^(three|refractor|ngt3d)\/.*/, '$1')),
    ),
  ].sort();
}

test('each previewer is a lazy chunk, and brings only its own libraries', () => {
  const [main] = importsOf('ngt3d-preview.mjs').filter((from) => from.startsWith('./'));
  const lazy = [...read(main).matchAll(/import\('(\.\/ngt3d-preview-(\w+)-preview-.*?)'\)/g)];
  const solid = ['ngt3d', 'three'];
  expect(packagesOf('ngt3d-preview.mjs')).toEqual([]);
  expect(Object.fromEntries(lazy.map(([, file, kind]) => [kind, packagesOf(file)]))).toEqual({
    image: [],
    player: [],
    text: [],
    jsonl: [],
    npy: [],
    json: ['refractor'],
    code: ['refractor'],
    markdown: ['dompurify', 'marked'],
    table: ['papaparse'],
    mcap: ['@mcap/core'],
    gltf: solid,
    stl: solid,
    ply: solid,
    obj: solid,
    texture: solid,
  });
});
