import { folderWith } from '../spec-support/folder';
import { parseListing, printListing } from './listing';
import { goneFrom, type Surface, surfaceOf } from './surface';

// `no-default-lib` spares each test the reading of TypeScript's own declarations.
const RELEASE = {
  'package.json': `{
    "name": "shapes",
    "exports": { ".": { "types": "./main.d.ts" }, "./kit": { "types": "./kit.d.ts" } },
    "schematics": "./collection.json"
  }`,
  'kit.d.ts': `export declare const grip: { hold(): void };`,
  'main.d.ts': `/// <reference no-default-lib="true" />
    declare class Part {
      size: number;
      protected own(): void;
      private secret;
      static ɵdir: Declaration<Part, never, never, { "size": { "alias": "extent"; "required": false } }, {}>;
    }
    declare class Cube extends Part {
      spin(): void;
      static create(): Cube;
      static ɵcmp: Declaration<Cube, "a-cube, [cube]:not(a, b)", ["cube"], {}, { "spun": "turned" }, never, never,
        true, [{ directive: typeof Part; inputs: { "tint": "color" }; outputs: {} }]>;
    }
    declare class Hex { static ɵpipe: Declaration<Hex, "hex", true>; }
    type Options = { eager?: boolean } & { mode: Mode };
    type Mode = 'always' | 'demand';
    declare const shapesInternal: number, ɵlink: number;
    export { Cube, Hex, shapesInternal, ɵlink };
    export type { Mode, Options };`,
  'collection.json': `{ "schematics": { "cube": { "schema": "./schema.json" } } }`,
  'schema.json': `{ "properties": { "name": { "alias": "n" } } }`,
};

const PROGRAM = {
  'package.json': `{ "name": "shapes", "bin": { "shapes": "cli.js" } }`,
  'cli.js': `
    const options = { help: { type: 'boolean' }, output: { type: 'string', short: 'o' } };
    require('node:util').parseArgs({ options, allowPositionals: true });
    console.log('Usage: shapes draw [options]\\n\\n  -o, --output <dir>');`,
};

type Edit = [file: string, from: string, to: string];

/** Records a release of these files. The result says what a build with some edits lacks of it. */
function recorded(release: Record<string, string>) {
  const listing = printListing(surfaceOf(folderWith(release)));
  return (...edits: Edit[]) => {
    const files = { ...release };
    for (const [file, from, to] of edits) {
      expect(files[file]).toContain(from);
      files[file] = files[file].replace(from, to);
    }
    return goneFrom(parseListing(listing), surfaceOf(folderWith(files)));
  };
}

const goneAfter = recorded(RELEASE);

describe('a build that lacks something of a release', () => {
  it.each<[gone: string, ...Edit]>([
    ['shapes Hex', 'main.d.ts', 'Cube, Hex,', 'Cube,'],
    ['shapes Cube: member spin', 'main.d.ts', 'spin(): void;', ''],
    ['shapes Cube: member spin', 'main.d.ts', 'spin()', 'protected spin()'],
    ['shapes Cube: member size', 'main.d.ts', 'size: number;', ''],
    ['shapes Cube: protected member own', 'main.d.ts', 'protected own', 'private own'],
    ['shapes Cube: static create', 'main.d.ts', 'static create', 'create'],
    ['shapes Cube: input extent', 'main.d.ts', '"extent"', '"size"'],
    ['shapes Cube: input color', 'main.d.ts', '"tint": "color"', ''],
    ['shapes Cube: output turned', 'main.d.ts', '"turned"', '"spun"'],
    ['shapes Cube: selector [cube]:not(a, b)', 'main.d.ts', ', [cube]:not(a, b)', ''],
    ['shapes Cube: exportAs cube', 'main.d.ts', '["cube"]', 'never'],
    ['shapes Hex: pipe hex', 'main.d.ts', '"hex"', '"hexify"'],
    ['shapes Options: member eager', 'main.d.ts', 'eager?: boolean', ''],
    ['shapes Mode: choice demand', 'main.d.ts', " | 'demand'", ''],
    ['shapes/kit grip: static hold', 'kit.d.ts', 'hold', 'take'],
    ['schematic shapes:cube', 'collection.json', '"cube"', '"box"'],
    ['schematic shapes:cube: option n', 'schema.json', '"alias": "n"', ''],
  ])('is told: %s', (gone, ...edit) => {
    expect(goneAfter(edit)).toEqual([gone]);
  });

  it('is told of an entry point, with its exports', () => {
    expect(goneAfter(['package.json', '"./kit":', '"./tools":'])).toEqual(['shapes/kit', 'shapes/kit grip']);
  });

  it('is told of a class that is now only a type', () => {
    const gone = goneAfter(['main.d.ts', 'Cube, Hex,', 'Cube, type Hex,']);
    expect(gone).toEqual(['shapes Hex: pipe hex', 'shapes Hex: value']);
  });
});

describe('nothing is gone', () => {
  it('when a base moves to another entry point, under a new name', () => {
    const [part] = /declare class Part {[^]+?\n {4}}/.exec(RELEASE['main.d.ts'])!;
    const gone = goneAfter(
      ['main.d.ts', part, "import { NgtPart as Part } from './kit.js';"],
      ['kit.d.ts', 'export', `${part}\nexport { Part as NgtPart };\nexport`],
    );
    expect(gone).toEqual([]);
  });

  it('when an export is passed on from another entry point', () => {
    const gone = goneAfter(
      ['kit.d.ts', RELEASE['kit.d.ts'], "export { ɵgrip as grip } from './main.js';"],
      ['main.d.ts', 'export type', `${RELEASE['kit.d.ts'].replace('grip', 'ɵgrip')}\nexport type`],
    );
    expect(gone).toEqual([]);
  });

  it('when a protected member becomes public, and a selector gains an alternative', () => {
    const gone = goneAfter(
      ['main.d.ts', 'protected own', 'own'],
      ['main.d.ts', '"a-cube,', '"a-box, a-cube,'],
    );
    expect(gone).toEqual([]);
  });

  it('when private members and internal names go', () => {
    const gone = goneAfter(
      ['main.d.ts', 'private secret;', ''],
      ['main.d.ts', 'Hex, shapesInternal, ɵlink', 'Hex'],
    );
    expect(gone).toEqual([]);
  });
});

describe('a program', () => {
  const goneAfter = recorded(PROGRAM);

  it.each<[gone: string, ...Edit]>([
    ['bin shapes', 'package.json', '"shapes": "cli.js"', '"forms": "cli.js"'],
    ['bin shapes: command draw', 'cli.js', 'shapes draw', 'shapes paint'],
    ['bin shapes: flag -o', 'cli.js', ", short: 'o'", ''],
  ])('is told: %s', (gone, ...edit) => {
    expect(goneAfter(edit)).toEqual([gone]);
  });

  it('is refused if it accepts any flag, since it could lose one unseen', () => {
    expect(() => goneAfter(['cli.js', 'options, ', 'options, strict: false, '])).toThrow('accepts any flag');
  });
});

it('lists shared features once, and reads them back', () => {
  const shared = [...'abcdefgh'].map((name) => `input ${name}`);
  const surface: Surface = new Map([
    ['shapes Cube', new Set([...shared, 'selector a-cube'])],
    ['shapes Part', new Set(shared)],
    ['shapes/kit Part', new Set(shared)],
    ['shapes/kit', new Set()],
  ]);
  const listing = printListing(surface);
  expect(listing.match(/input a/g)).toHaveLength(1);
  expect(parseListing(listing)).toEqual(surface);
});
