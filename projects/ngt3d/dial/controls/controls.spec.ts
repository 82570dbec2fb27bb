import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { Sun } from 'lucide';
import { DialControl, DialRow, provideDialControls, provideDialIcons } from 'ngt3d/dial';
import { takeLogged } from '../../spec-support/console';
import { open, openPanel } from '../spec-support/page';

it("emits a switch's state, a text, and an option's own value and type", async () => {
  const { click, type, choose, value, field } = await openPanel([
    { name: 'on', dtype: 'boolean' },
    { name: 'note', dtype: 'text', placeholder: 'Say it' },
    { name: 'word', dtype: 'string', options: ['a', 'b'] },
    { name: 'level', dtype: 'select', options: ['1', { label: 'One', value: 1 }] },
    { name: 'flag', dtype: 'select', options: [true, false] },
  ]);
  await click('On');
  await type('Note', ' 12 ');
  await choose('Word', 'b');
  await choose('Level', 'One');
  await choose('Flag', 'false');
  expect(value()).toEqual({ on: true, note: ' 12 ', word: 'b', level: 1, flag: false });
  expect(field('Note').placeholder).toBe('Say it');
});

it('takes back a run of typing with Escape', async () => {
  const { fill, press, value, field, panel } = await openPanel([{ name: 'note' }], { note: 'old' });
  await fill('Note', 'n');
  await fill('Note', 'ne');
  expect(value().note).toBe('ne');
  await press('Note', 'Escape');
  expect([value().note, field('Note').value, panel().canUndo()]).toEqual(['old', 'old', false]);
});

it('reads a colour as a number or as hex, and emits #rrggbb', async () => {
  const { field, type, value, texts } = await openPanel([{ name: 'c', dtype: 'color' }], { c: 0x00ff08 });
  expect(field('C').value).toBe('#00ff08');
  for (const [text, c] of Object.entries({
    '#F80': '#ff8800',
    ' 0A0B0C ': '#0a0b0c',
    'rgb(1, 2, 3)': '#010203',
  })) {
    await type('C', text);
    expect(value()).toEqual({ c });
  }
  await type('C', 'tomatoe');
  expect([value().c, texts('[role=alert]')]).toEqual([
    '#010203',
    [expect.stringContaining('is not a colour')],
  ]);
});

it("edits vectors element by element, with the property's bounds for gaps", async () => {
  const { type, click, value } = await openPanel(
    [
      { name: 'at', dtype: 'vector3', min: -1, max: 1 },
      {
        name: 'crop',
        dtype: 'vector',
        dtypes: ['int', 'boolean', 'number', 'string'],
        maxs: [5, null, null],
        max: 9,
        placeholders: ['pad', 'flip', 'zoom', 'tag'],
      },
      { name: 'six', dtype: 'vector-6' },
      { name: 'pair', dtype: 'number-group', dimensions: 2 },
      { name: 'q', dtype: 'quaternion' },
    ],
    { crop: [1, false, 2, 'a'] },
  );
  for (const name of ['At y', 'Crop pad', 'Crop zoom', 'Six 6', 'Pair x', 'Q x']) await type(name, '20');
  await click('Crop flip');
  expect(value()).toEqual({
    at: [0, 1, 0],
    crop: [5, true, 9, 'a'],
    six: [0, 0, 0, 0, 0, 20],
    pair: [20, 0],
    q: [20, 0, 0, 1],
  });
});

it('adds, edits and removes the rows of an array', async () => {
  const { click, type, value, field } = await openPanel(
    [{ name: 'list', dtype: 'array', arrayElementType: 'number', min: 1 }],
    { list: [5, 6] },
  );
  await click('Add to List');
  await type('List 2', '8');
  await click('Remove List 1');
  expect([value().list, field('List 1').value]).toEqual([[8, 1], '8']);
});

it('judges a missing dtype by the value, and accepts default, tags.grouping and unknown fields', async () => {
  const { all, texts } = await openPanel(
    [
      { name: 'a', default: 3, tags: { grouping: 'kept' }, novel: 1 },
      ...'bcdefg'.split('').map((name) => ({ name })),
    ],
    { b: false, c: 'hi', d: '#fff', e: [1, 2, 3], f: ['x'], g: { h: 1 } },
  );
  const top = all('dial-field > *').filter((control) => !control.parentElement!.closest('dial-row'));
  expect(top.map(({ localName }) => localName.split('-')[1])).toEqual([
    'number',
    'boolean',
    'string',
    'color',
    'vector',
    'array',
    'interface',
  ]);
  expect(texts('.dial-heading')).toEqual(['Kept']);
});

it('takes null for a field that is not set', async () => {
  const fields = 'dtype label options min max step grouping order visible disabled typeDefinition'.split(' ');
  const unset = Object.fromEntries(fields.map((field) => [field, null]));
  const { type, value } = await openPanel([{ ...unset, name: 'n' }], { n: 1 });
  await type('N', '-2');
  expect(value()).toEqual({ n: -2 });
});

it('only shows an instance of a class that has no dtype, and no preset replaces it', async () => {
  class Tag {
    constructor(readonly text: string) {}
    toString() {
      return this.text;
    }
  }
  const { texts, all, panel, change, value } = await openPanel([{ name: 'tag' }], { tag: new Tag('old') });
  expect([texts('output'), all('input').length]).toEqual([['old'], 0]);
  panel().savePreset('Old');
  await change(() => value.set({ tag: new Tag('new') }));
  await change(() => panel().loadPreset('Old'));
  expect(texts('output')).toEqual(['new']);
});

it('calls a button, and gives a custom template the values', async () => {
  const onClick = jest.fn();
  const value = signal({ n: 1 });
  const buttons = [
    { name: 'go', dtype: 'button', variant: 'primary', onClick },
    { name: 'stop', dtype: 'button', disabled: true, onClick },
  ];
  const { click, button } = await open(
    `<dial-panel [schemas]="[buttons[0], buttons[1], { name: 'mine', dtype: 'custom', template: own }]" [(value)]="value" />
     <ng-template #own let-get="getValue" let-set="setValue" let-schema="schema">
       <button (click)="set('n', get('n') + 1)" aria-label="More">{{ schema.name }} {{ get('n') }}</button>
     </ng-template>`,
    { value, buttons },
  );
  for (const name of ['Go', 'Stop', 'More']) await click(name);
  expect(onClick).toHaveBeenCalledTimes(1);
  expect([value(), button('More').textContent, button('Go').dataset['variant']]).toEqual([
    { n: 2 },
    'mine 2',
    'primary',
  ]);
});

it('monitors a value that changes in place or contains itself, and graphs a number', async () => {
  const [list, loop]: any[] = [new Float32Array([1, 2]), { n: 1 }];
  loop.self = loop;
  let count = 0;
  const { texts, all, change } = await openPanel([
    { name: 'count', read: () => count++, interval: 2 },
    { name: 'list', read: () => list, interval: 2 },
    { name: 'loop', dtype: 'monitor', read: () => loop, interval: 2 },
  ]);
  for (const next of [5, 6]) {
    list[0] = next;
    for (const until = count + 3; count < until;) await new Promise((resolve) => setTimeout(resolve, 2));
    await change();
    expect(texts('output').slice(1)).toEqual([`${next}, 2`, 'n: 1, self: n: 1, self: n: 1, self: …']);
  }
  expect(all('polyline').map((line) => line.getAttribute('points'))).toEqual([
    expect.stringMatching(/^\d+,100.0 .* 59,0.0$/),
  ]);
  expect(all('input')).toEqual([]);
});

it('reads a slow monitor at once', async () => {
  const { texts } = await openPanel([{ name: 'load', read: () => 7, interval: 3_600_000 }]);
  expect(texts('output')).toEqual(['7']);
});

it('warns once of an unknown dtype and skips it, unless a control is registered for it', async () => {
  @Component({
    imports: [DialRow],
    template: `<dial-row [control]="this"
      ><button [id]="inputId" (click)="edit(current()! + 1)">★</button></dial-row
    >`,
  })
  class Stars extends DialControl<number> {}
  const schemas = [
    { name: 'a', dtype: 'stars', value: 2 },
    { name: 'b', dtype: 'number' },
  ];
  const without = await openPanel(schemas);
  await without.type('B', '1');
  expect([without.texts('label'), takeLogged()]).toEqual([
    ['B'],
    [expect.stringContaining('"stars" is unknown')],
  ]);

  const { click, value, panel } = await openPanel(schemas, {}, '', {
    providers: [provideDialControls({ stars: Stars })],
  });
  await click('A');
  expect([value(), panel().canUndo()]).toEqual([{ a: 3 }, true]);
});

it('draws the icons that it was given, and shows text as text', async () => {
  const markup = '<img src=x>';
  const { all, texts } = await openPanel(
    [
      { name: 'a', icon: 'sun', label: markup, helpText: markup, tooltip: markup },
      { name: 'b', icon: 'Moon' },
    ],
    {},
    '',
    { providers: [provideDialIcons({ Sun })] },
  );
  expect(all('svg').map(({ children }) => children.length)).toEqual([Sun.length, 0]);
  expect(takeLogged()).toEqual([expect.stringContaining('"Moon" is missing')]);
  expect([all('img'), texts('label')[0], texts('.dial-note'), all('dial-row')[0].title]).toEqual([
    [],
    markup,
    [markup],
    markup,
  ]);
});

type Page = Awaited<ReturnType<typeof open>>;
const NESTED = { typeDefinition: { schemas: [{ name: 'n', dtype: 'number' }] } };

describe.each<[string, object, unknown, unknown, (page: Page) => Promise<void>]>([
  ['dial-boolean-input', {}, false, true, (page) => page.click('X')],
  ['dial-number-input', {}, 1, 2, (page) => page.type('X', '2')],
  ['dial-string-input', {}, 'a', 'b', (page) => page.type('X', 'b')],
  ['dial-color-input', {}, '#000000', '#ffffff', (page) => page.type('X', '#fff')],
  ['dial-select-input', { options: [1, 2] }, 1, 2, (page) => page.choose('X', '2')],
  ['dial-vector-input', {}, [1, 2], [1, 5], (page) => page.type('X y', '5')],
  ['dial-array-input', {}, ['a'], ['a', ''], (page) => page.click('Add to X')],
  ['dial-interface-input', NESTED, { n: 1, kept: 1 }, { n: 2, kept: 1 }, (page) => page.type('N', '2')],
  ['dial-panel', NESTED.typeDefinition.schemas, { n: 1 }, { n: 2 }, (page) => page.type('N', '2')],
])('<%s> alone', (tag, schema, before, after, edit) => {
  const element = (binding: string) =>
    `<${tag} ${binding} ${tag === 'dial-panel' ? '[schemas]' : 'label="X" [schema]'}="schema" />`;

  it('works with [(value)], ngModel and signal forms', async () => {
    for (const binding of ['[(value)]="value"', '[(ngModel)]="value"', '[formField]="field"']) {
      const value = signal(before);
      const page = await open(element(binding), () => ({ schema, value, field: form(value) }), {
        imports: [FormsModule, FormField],
      });
      await page.change();
      await edit(page);
      expect([binding, value()]).toEqual([binding, after]);
    }
  });

  it('works with reactive forms', async () => {
    const control = new FormControl(after);
    const page = await open(
      `<form [formGroup]="group">${element('formControlName="control"')}</form>`,
      { schema, group: new FormGroup({ control }) },
      { imports: [ReactiveFormsModule] },
    );
    await page.change(() => control.setValue(before));
    expect(control.dirty).toBe(false);
    await edit(page);
    page.all('input, select')[0].dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    expect([control.value, control.dirty, control.touched]).toEqual([after, true, true]);
    await page.change(() => control.disable());
    expect(page.all('input:enabled, select:enabled')).toEqual([]);
  });
});
