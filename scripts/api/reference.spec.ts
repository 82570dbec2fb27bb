import { folderWith } from '../spec-support/folder';
import { Reference } from './reference';

const reference = new Reference(
  folderWith({
    'package.json': JSON.stringify({
      name: 'shapes',
      exports: { '.': { types: './main.d.ts' }, './kit': { types: './kit.d.ts' } },
    }),
    'main.d.ts': `
      /** Holds a size. */
      declare class Sized { size: number; }
      /** The base of a part. */
      declare class Part extends Sized { own(): void; }
      /** A cube. */
      declare class Cube extends Part {}
      declare const shapesInternal: number, bare: number;
      export { bare, Cube, Part as ɵPart, shapesInternal };`,
    'kit.d.ts': `export { Cube, ɵPart as KitPart } from './main.js';`,
  }),
);
const pages = reference.pages();

it("has a page for each of the manifest's entry points", () => {
  expect(pages.get('reference.md')).toContain('- [`shapes`](main.md)\n- [`shapes/kit`](kit.md)');
});

it('leaves internal names out', () => {
  expect([...pages.values()].join()).not.toMatch(/ɵ|Internal/);
});

it('describes a class where it is declared, and only names it where it is repeated', () => {
  expect(pages.get('main.md')).toContain('### Cube\n\nA cube.');
  expect(pages.get('kit.md')).toContain('repeated here\n\n`Cube`\n');
});

it('describes what another entry point makes public there, under its public name, with its bases', () => {
  expect(pages.get('kit.md')).toContain(
    '### KitPart\n\nThe base of a part.\n\n```ts\nclass KitPart extends Sized',
  );
  expect(pages.get('kit.md')).toContain('### Sized');
  expect(pages.get('main.md')).toContain('class Cube extends KitPart');
});

it('asks for TSDoc on public exports only', () => {
  expect(reference.undocumented()).toEqual(['bare, in shapes']);
});
