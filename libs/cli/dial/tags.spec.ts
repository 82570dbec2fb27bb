import fc from 'fast-check';
import { dialOf } from '../spec-support/project';
import { parseComment } from './tag-syntax';
import { groupSettings, propertyFields } from './tags';

function read(comment: string) {
  const complaints: string[] = [];
  const fields = propertyFields(parseComment(comment).tags, (_, message) => complaints.push(message));
  return { fields, complaints };
}

it.each<[string, object]>([
  ['@dial lens', { grouping: 'lens' }],
  ['@dial "rear lens" @dial-dtype my-Type', { grouping: 'rear lens', dtype: 'my-Type' }],
  ['@dial-min -2 @dial-max .5 @dial-step 1e-3 @dial-order 0', { min: -2, max: 0.5, step: 0.001, order: 0 }],
  ['@dial-label Two words @dial-icon Sun', { label: 'Two words', icon: 'Sun' }],
  ['@dial-label "Ask @dial-min 3" @dial-max 4', { label: 'Ask @dial-min 3', max: 4 }],
  [`@dial-label Bob's hat @dial-tooltip Ann's`, { label: "Bob's hat", tooltip: "Ann's" }],
  [`@dial-placeholder a@b.example @dial-format 'deg'`, { placeholder: 'a@b.example', format: 'deg' }],
  ['@dial-help-text Größe in µm @see elsewhere', { helpText: 'Größe in µm' }],
  ['@dial-label One\n * not the label\n * @dial-min 1', { label: 'One', min: 1 }],
  ['@dial-value {"a": [1, "@b"]}', { value: { a: [1, '@b'] } }],
  ['@dial-value false', { value: false }],
  ['@dial-default .5', { value: 0.5 }],
  ['@dial-value #f80', { value: '#f80' }],
  ['@dial-value "12"', { value: '12' }],
  ['@dial-value ""', { value: '' }],
  ['@dial-options a, b,c', { options: ['a', 'b', 'c'] }],
  ['@dial-options 1, 2.5, "x, y"', { options: [1, 2.5, 'x, y'] }],
  ['@dial-options [{"label": "Low", "value": 1}, 2]', { options: [{ label: 'Low', value: 1 }, 2] }],
  [
    '@dial-mins [0, null] @dial-maxs 1,,3 @dial-steps .1, 1',
    { mins: [0, null], maxs: [1, null, 3], steps: [0.1, 1] },
  ],
  [
    '@dial-dtypes int, boolean @dial-placeholders ["1", "b"] @dial-tooltips left side,right',
    { dtypes: ['int', 'boolean'], placeholders: ['1', 'b'], tooltips: ['left side', 'right'] },
  ],
  [
    '@dial-vector-cols 2 @dial-vector-rows 3 @dial-vector-flow column',
    { vectorCols: 2, vectorRows: 3, vectorFlow: 'column' },
  ],
  ['@dial-col-2', { vectorCols: 2 }],
  ['@dial-row-3', { vectorCols: 3, vectorFlow: 'row' }],
  ['@dial-col-span 2 @dial-row-span 3', { colSpan: 2, rowSpan: 3 }],
  ...['top', 'left', 'right', 'bottom', 'inline'].map((side): [string, object] => [
    `@dial-label-${side}`,
    { labelPosition: side },
  ]),
  ['@dial-visible mode=a,b @dial-disabled !lit', { visible: { mode: ['a', 'b'] }, disabled: { lit: false } }],
  ['@deprecated since 2 @dialect x @param y', {}],
])('reads %j', (tags, fields) => {
  expect(read(`/** ${tags} */`)).toEqual({ fields, complaints: [] });
});

it('drops an unknown tag or a bad value with its file and line, and keeps the others', async () => {
  const { fields, warnings } = await dialOf(`export interface A {
    /**
     * @dial-mni 1 @dial-max 9
     * @dial-min low
     * @dial-step 1e999 @dial-vector-flow up
     * @dial-options [1, 2
     * @dial-grid-cols 2
     */
    a: number;
  }`);
  expect(fields).toEqual({ a: { dtype: 'number', max: 9 } });
  expect(warnings).toEqual([
    'input.ts:3: warning: @dial-mni is not a tag of a property.',
    'input.ts:4: warning: @dial-min needs a number, not "low".',
    'input.ts:5: warning: @dial-step needs a number above 0, not "1e999".',
    'input.ts:5: warning: @dial-vector-flow needs row or column, not "up".',
    expect.stringMatching(/^input.ts:6: warning: @dial-options needs a list/),
    expect.stringMatching(/^input.ts:7: warning: @dial-grid-cols sets up a group/),
  ]);
});

it('reads // lines on the elements of a tuple alone, and no plain block comment', async () => {
  const { fields } = await dialOf(`export interface A {
    // @dial-min 1
    /* @dial-max 2 */
    a: number; /** @dial-min 5 */
    /** @dial-ignore */ gone: number;
    b: [
      // @dial-min 1
      // @dial-max 2
      x: number, // @dial-min 7
      /** @dial-step 3 */ y: number,
    ];
  }`);
  expect(Object.keys(fields)).toEqual(['a', 'b']);
  expect(fields['a']).toEqual({ dtype: 'number' });
  expect(fields['b']).toMatchObject({ mins: [1, null], maxs: [2, null], steps: [null, 3] });
});

it('reads a comment that stands after a decorator', async () => {
  const { entry } = await dialOf(`import { Directive, Input } from '@angular/core';
    @Directive()
    /** @dial size @dial-grid-cols 2 */
    export class A {
      /** @dial size */ @Input() /** @dial-min 2 */ width = 3;
    }`);
  expect([entry.groups, entry.schemas]).toEqual([
    [{ name: 'size', gridCols: 2 }],
    [{ name: 'width', dtype: 'number', value: 3, grouping: 'size', min: 2 }],
  ]);
});

it("warns of a tag that a vector's element cannot have, which a tuple's can", async () => {
  const { fields, warnings } = await dialOf(`type Pair = [
      // @dial-label Wide @dial-min 1
      width: number,
      height: number,
    ];
    export interface A { /** @dial */ vector: Pair; /** @dial-dtype tuple */ tuple: Pair }`);
  expect(warnings).toEqual([
    expect.stringMatching(/^input.ts:3: warning: An element of the vector "vector" cannot have label\./),
  ]);
  expect(fields['tuple'].typeDefinition.schemas[0].label).toBe('Wide');
});

it('gives groups their settings, by first use, with the derived type winning field by field', async () => {
  const { entry } = await dialOf(`
    /**
     * @dial a @dial-layout grid @dial-grid-cols 2 @dial-grid-rows 3 @dial-grid-flow column
     * @dial-grid-col-template 1fr 2fr
     * @dial-grid-row-template auto auto
     * @dial b @dial-layout flex @dial-flex-wrap wrap @dial-flex-justify-content space-between
     * @dial unused @dial-col-4
     */
    interface Base {
      /** @dial b */ one: number;
      /** @dial a */ two: number;
    }
    /** @dial a @dial-col-5 @dial-group-order 1
     * @dial c @dial-no-wrap */
    export interface Derived extends Base {
      /** @dial c */ three: number;
      /** @dial d @dial-group-order -1 @dial-no-wrap */ four: number;
    }`);
  expect(entry.groups).toEqual([
    { name: 'b', layout: 'flex', flexWrap: 'wrap', flexJustifyContent: 'space-between' },
    {
      name: 'a',
      layout: 'grid',
      gridCols: 5,
      gridRows: 3,
      gridFlow: 'column',
      gridColTemplate: '1fr 2fr',
      gridRowTemplate: 'auto auto',
      groupOrder: 1,
    },
    { name: 'c', layout: 'flex', flexWrap: 'nowrap' },
    { name: 'd', layout: 'flex', flexWrap: 'nowrap', groupOrder: -1 },
  ]);
  expect(entry.schemas[3]).toEqual({ name: 'four', dtype: 'number', grouping: 'd' });
  expect(entry).not.toHaveProperty('description');
});

describe('fuzzed', () => {
  const run = { seed: Number(process.env['SEED'] ?? 1), numRuns: Number(process.env['RUNS'] ?? 400) };
  const names = 'min step label value options mins dtypes col-2 row-0 visible layout constructor __proto__';
  const piece = fc.oneof(
    fc.constantFrom('@dial', ...names.split(' ').map((name) => `@dial-${name}`), '@see'),
    fc.constantFrom(...'"\'\\[]{},:=!*@-', '\n * ', '1e999', '-0', '.5', 'null', 'NaN', '[1e999]', '["a",1]'),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.json({ maxDepth: 2 }),
  );
  const soup = fc
    .array(fc.tuple(piece, fc.constantFrom('', ' ', ' ')), { maxLength: 20, size: 'max' })
    .map((parts) => `/** ${parts.flat().join('')} */`);

  it('any comment gives fields that JSON can hold, and the same with CRLF', () => {
    const property = fc.property(soup, (comment) => {
      const result = read(comment);
      const groups = [...groupSettings(parseComment(comment).tags, () => undefined)];
      JSON.stringify([result, groups], (_, value) => {
        expect(value === undefined || (typeof value === 'number' && !Number.isFinite(value))).toBe(false);
        return value;
      });
      expect(typeof (result.fields['min'] ?? 0)).toBe('number');
      expect(read(comment.replaceAll('\n', '\r\n'))).toEqual(result);
    });
    fc.assert(property, run);
  });

  it('quoted text, numbers and JSON come back as written, in any order and on any lines', () => {
    const text = fc.array(piece, { maxLength: 5 }).map((parts) => parts.join(' '));
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const fields = fc.record({
      label: text,
      min: number,
      placeholders: fc.array(text),
      value: fc.json().map((json) => JSON.parse(json)),
    });
    const order = fc.shuffledSubarray(['label', 'min', 'placeholders', 'value'] as const, { minLength: 4 });
    const property = fc.property(
      fields,
      order,
      fc.constantFrom(' ', '\t', '\n * ', '\r\n'),
      (wanted, keys, gap) => {
        // A comment cannot hold these unescaped.
        const print = (value: unknown) =>
          JSON.stringify(value)
            .replaceAll('*/', '*\\/')
            .replaceAll('\u2028', '\\u2028')
            .replaceAll('\u2029', '\\u2029');
        const comment = `/** ${keys.map((key) => `@dial-${key} ${print(wanted[key])}`).join(gap)} */`;
        expect(read(comment)).toEqual({ fields: JSON.parse(JSON.stringify(wanted)), complaints: [] });
      },
    );
    fc.assert(property, run);
  });
});
