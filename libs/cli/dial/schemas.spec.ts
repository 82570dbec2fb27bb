import { byName, COMPILER_OPTIONS, dialOf, Project } from '../spec-support/project';

const namesIn = (definition: any) => Object.keys(byName(definition));

it('infers primitives and choices, in written order, without null, undefined, ? and readonly', async () => {
  const { fields, warnings } = await dialOf(`
    type Earlier = 'a' | 'z' | 1;
    type Size = 'z' | 'a';
    enum Side { Left = 2, Right }
    enum Tone { Warm = 'w', Cold = 'c' }
    const SPEEDS = ['z', 'm', 'a'] as const;
    export interface A {
      /** @dial */ readonly on?: boolean;
      count: number | null;
      text: string | undefined;
      size?: Size | 'b' | null;
      level: 4 | -1 | 1;
      side: Side;
      tone?: Tone;
      speed: (typeof SPEEDS)[number];
      /** @dial-options x,y */ beaten: Size;
      /** @dial-dtype int */ whole: number;
      names: readonly string[];
      flags: Array<boolean>;
    }`);
  expect(fields).toEqual({
    on: { dtype: 'boolean' },
    count: { dtype: 'number' },
    text: { dtype: 'string' },
    size: { dtype: 'select', options: ['z', 'a', 'b'] },
    level: { dtype: 'select', options: [4, -1, 1] },
    side: {
      dtype: 'select',
      options: [
        { label: 'Left', value: 2 },
        { label: 'Right', value: 3 },
      ],
    },
    tone: {
      dtype: 'select',
      options: [
        { label: 'Warm', value: 'w' },
        { label: 'Cold', value: 'c' },
      ],
    },
    speed: { dtype: 'select', options: ['z', 'm', 'a'] },
    beaten: { dtype: 'select', options: ['x', 'y'] },
    whole: { dtype: 'int' },
    names: { dtype: 'array', arrayElementType: 'string' },
    flags: { dtype: 'array', arrayElementType: 'boolean' },
  });
  expect(warnings).toEqual([]);
});

it('tells a vector3 from a vector and a tuple, and gathers the tags of elements', async () => {
  const { fields } = await dialOf(`
    type Pair = [
      // @dial-dtype int @dial-min 1 @dial-tooltip How many
      count: number,
      label?: string,
    ];
    export interface A {
      /** @dial-min 0 */ plain: readonly [number, number, number];
      named: [x: number, y: number, z: number];
      tagged: [number, /** @dial-max 2 */ number, number];
      two: [number, boolean];
      /** @dial-step 2 */ pair: Pair;
      /** @dial-mins 5,6 @dial-placeholders a,b */ replaced: Pair;
      mixed: [number, { on: boolean }];
      labelled: [/** @dial-min 3 */ size: number, kind: 'a' | 'b'];
    }`);
  const numbers = { dtype: 'vector', dimensions: 3, dtypes: ['number', 'number', 'number'] };
  const pair = { dtype: 'vector', dimensions: 2, dtypes: ['int', 'string'], tooltips: ['How many', null] };
  const inline = { kind: 'interface', groups: [], schemas: [{ name: 'on', dtype: 'boolean' }] };
  const tuple = (...schemas: object[]) => ({
    dtype: 'tuple',
    typeDefinition: { kind: 'tuple', groups: [], schemas },
  });
  expect(fields).toEqual({
    plain: { dtype: 'vector3', min: 0 },
    named: { ...numbers, placeholders: ['x', 'y', 'z'] },
    tagged: { ...numbers, maxs: [null, 2, null] },
    two: { dtype: 'vector', dimensions: 2, dtypes: ['number', 'boolean'] },
    pair: { ...pair, mins: [1, null], placeholders: ['count', 'label'], step: 2 },
    replaced: { ...pair, mins: [5, 6], placeholders: ['a', 'b'] },
    mixed: tuple(
      { name: '[0]', dtype: 'number' },
      { name: '[1]', dtype: 'interface', typeDefinition: inline },
    ),
    labelled: tuple(
      { name: 'size', dtype: 'number', min: 3 },
      { name: 'kind', dtype: 'select', options: ['a', 'b'] },
    ),
  });
});

it('leaves out functions in silence and other types with a warning, unless a dtype is given', async () => {
  const { fields, warnings } = await dialOf(`import type { Lost } from './nowhere';
    export interface A {
      call: () => void;
      method(): void;
      when: Date;
      either: string | number;
      lost: Lost;
      /** @dial-dtype color */ tint: string | number;
      /** @dial-dtype button */ fire: () => void;
    }`);
  expect(fields).toEqual({ tint: { dtype: 'color' }, fire: { dtype: 'button' } });
  expect(warnings).toEqual([
    expect.stringContaining('input.ts:5: warning: "when" is left out: there is no control for Date.'),
    expect.stringContaining('input.ts:6: warning: "either" is left out'),
    expect.stringContaining('input.ts:7: warning: "lost" is left out: its type, Lost, cannot be found.'),
  ]);
});

it('follows imports, re-exports, path aliases and generic arguments', async () => {
  const { fields, warnings } = await dialOf(
    `import type { Range as Span, Mode } from '@shared/index';
     export interface A { /** @dial */ mode: Mode; span: Span<number>; choice: Span<'z' | 'b'>; point: Span<[/** @dial-min 1 */ number, number]> }`,
    {
      'tsconfig.json': '{ /* with a comment */ "extends": "./base.json" }',
      'base.json': JSON.stringify({
        compilerOptions: { ...COMPILER_OPTIONS, paths: { '@shared/*': ['./lib/*'] } },
      }),
      'lib/index.ts': `export * from './range'; export type { Inner as Mode } from './range';`,
      'lib/range.ts': `export type Inner = 'b' | 'a'; export interface Range<T> { /** @dial ends */ from: T }`,
    },
  );
  expect(warnings).toEqual([]);
  expect(fields['mode'].options).toEqual(['b', 'a']);
  expect(fields['span'].typeDefinition).toEqual({
    type: 'Range',
    kind: 'interface',
    groups: [{ name: 'ends' }],
    schemas: [{ name: 'from', dtype: 'number', grouping: 'ends' }],
  });
  expect(fields['choice'].typeDefinition.schemas[0].options).toEqual(['z', 'b']);
  expect(fields['point'].typeDefinition.schemas[0].mins).toEqual([1, null]);
});

it('keeps tags and order through extends, & and the utility types', async () => {
  const { entries } = await dialOf(`
    interface One { /** @dial-min 1 @dial-max 5 */ a: number; /** @dial-min 2 */ b?: number; c: string }
    interface Two { /** @dial-min 3 */ d: number }
    export interface Extended extends Two, One { e: boolean; /** @dial-max 9 */ a: number }
    export type Both = One & { e: boolean; /** @dial-max 9 */ a: number } & Two;
    export type Wrapped = Readonly<Required<Partial<One>>>;
    export type Picked = Pick<One, 'c' | 'a'>;
    export type Omitted = Omit<Extended, 'b' | 'd'>;
    export interface Mixed extends Partial<Pick<One, 'b' | 'a'>> { z: number }`);
  expect(entries.map((entry) => `${entry.component} ${namesIn(entry).join('')}`)).toEqual([
    'Extended dabce',
    'Both abced',
    'Wrapped abc',
    'Picked ac',
    'Omitted ace',
    'Mixed abz',
  ]);
  expect(entries.map((entry) => byName(entry)['a'])).toEqual(
    [9, 9, 5, 5, 9, 5].map((max) => ({ dtype: 'number', min: 1, max })),
  );
});

it('marks a type inside itself, and expands one that is merely used twice', async () => {
  const { fields } = await dialOf(`
    interface Leaf { size: number; owner: Tree }
    export interface Tree { /** @dial */ next?: Tree; left: Leaf; right: Leaf }`);
  const again = {
    dtype: 'interface',
    typeDefinition: { type: 'Tree', kind: 'interface', schemas: [], recursive: true },
  };
  expect(fields['next']).toEqual(again);
  expect(byName(fields['left'].typeDefinition)).toEqual({ size: { dtype: 'number' }, owner: again });
  expect(fields['right']).toEqual(fields['left']);
});

it('stops a type that grows without end, in depth or in breadth', async () => {
  const levels = Array.from({ length: 20 }, (_, at) => `interface L${at} { a: L${at + 1}; b: L${at + 1} }`);
  const project = new Project({
    'deep.ts': `interface Grow<T> {\n  next: Grow<[T]>;\n}\nexport interface A { /** @dial */ start: Grow<number> }`,
    'wide.ts': `${levels.join('\n')} interface L20 { z: number } export interface B { /** @dial */ start: L0 }`,
  });
  expect(await project.dial('deep.ts')).toBe(1);
  expect(project.errors).toEqual([
    expect.stringContaining('deep.ts:2: error: A nests deeper than 32 levels, at "next".'),
  ]);
  expect(await project.dial('wide.ts')).toBe(1);
  expect(project.errors).toEqual([
    expect.stringMatching(/^wide.ts:\d+: error: B has more than 10000 controls/),
  ]);
});

it('takes the inputs of a class, with their aliases and literal values', async () => {
  const { fields, warnings } = await dialOf(`
    import { booleanAttribute, Directive, Input, input as field, model, output, signal } from '@angular/core';
    enum Gear { Low, High }
    @Directive()
    class Base { /** @dial-min -5 */ readonly offset = field(-2); }
    @Directive()
    export class Mill extends Base {
      /** @dial-value 7 */ readonly beaten = field(1);
      readonly needed = field.required<'b' | 'a'>({ alias: 'kind' });
      readonly open = field(false, { transform: booleanAttribute });
      readonly at = model<[number, number, number]>([0, 1, 2]);
      readonly must = model.required<string>();
      readonly gear = field(Gear.High);
      readonly derived = field(Math.PI / 2);
      readonly optional = field<number>();
      /** @dial-label Old */ @Input('title') caption = 'Hi';
      @Input({ alias: 'depth' }) set level(value: number) {}
      readonly done = output();
      /** @dial */ readonly inner = signal(0);
      plain = 1;
    }`);
  expect(Object.entries(fields)).toEqual(
    Object.entries({
      offset: { dtype: 'number', min: -5, value: -2 },
      beaten: { dtype: 'number', value: 7 },
      kind: { dtype: 'select', options: ['b', 'a'] },
      open: { dtype: 'boolean', value: false },
      at: { dtype: 'vector3', value: [0, 1, 2] },
      must: { dtype: 'string' },
      gear: {
        dtype: 'select',
        options: [
          { label: 'Low', value: 0 },
          { label: 'High', value: 1 },
        ],
        value: 1,
      },
      derived: { dtype: 'number' },
      optional: { dtype: 'number' },
      title: { dtype: 'string', label: 'Old', value: 'Hi' },
      depth: { dtype: 'number' },
    }),
  );
  expect(warnings).toEqual([]);
});

it('writes an entry for each exported tagged type, in argument and then source order', async () => {
  const tagged = '{ /** @dial */ a: number }';
  const project = new Project({
    'a.ts': `interface Hidden ${tagged}
      /** Says what it is.
       * @author Nobody */
      export type Z = ${tagged};
      export interface Untagged { a: number }
      interface Late ${tagged}
      export interface Heir extends Hidden {}
      export { Late };
      export type { Far } from './far';`,
    'far.ts': `export interface Far ${tagged}`,
    'b.ts': `interface Part ${tagged} interface Whole { /** @dial */ part: Part; self?: Whole } interface Alone ${tagged}`,
  });
  await project.dial('b.ts a.ts');
  expect(project.entries().map(({ component }) => component)).toEqual([
    'Whole',
    'Alone',
    'Z',
    'Late',
    'Heir',
  ]);
  expect(project.entries()[2].description).toBe('Says what it is.');
});
