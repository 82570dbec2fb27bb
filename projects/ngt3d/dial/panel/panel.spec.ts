import { ChangeDetectionStrategy, Component } from '@angular/core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DialControl, provideDialControls, readDialFile } from 'ngt3d/dial';
import { open, openPanel } from '../spec-support/page';

it('sorts groups by groupOrder, transform and name, and controls by order and schema', async () => {
  const groupings = {
    loose: undefined,
    b1: 'b',
    a1: 'a',
    t: 'transform',
    z: 'z',
    y: 'y',
    a2: 'a',
    a3: 'a',
    a4: 'a',
  };
  const orders: any = { a3: 2, a4: 0 };
  const schemas = Object.entries(groupings).map(([name, grouping]) => ({
    name,
    grouping,
    order: orders[name],
  }));
  const groups = [
    { name: 'y', groupOrder: 2 },
    { name: 'z', groupOrder: 0 },
  ];
  const { texts, click, button } = await open('<dial-panel [schemas]="schemas" [groups]="groups" />', {
    schemas,
    groups,
  });
  expect(texts('label').join(' ')).toBe('Z Y T A4 A3 A1 A2 B1 Loose');
  await click('A');
  expect([texts('label').join(' '), button('A').getAttribute('aria-expanded')]).toEqual([
    'Z Y T B1 Loose',
    'false',
  ]);
});

it("places a label by its schema, else by the enclosing panel's layout, else on top", async () => {
  const typeDefinition = { schemas: [{ name: 'inner' }] };
  const schemas = [
    { name: 'a' },
    { name: 'b', labelPosition: 'inline' as const },
    { name: 'c', typeDefinition },
    { name: 'd', typeDefinition, labelPosition: 'right' as const },
  ];
  for (const [attribute, layout] of [
    ['', 'top'],
    ['labelLayout="left"', 'left'],
  ]) {
    const { all } = await openPanel(schemas, {}, attribute);
    expect(all('dial-string-input > dial-row').map(({ dataset }) => dataset['label'])).toEqual([
      layout,
      'inline',
      layout,
      'right',
    ]);
  }
});

it('hides and disables controls by the values of others', async () => {
  const { texts, choose, click, field } = await openPanel(
    [
      { name: 'mode', options: ['a', 'b', 'c'] },
      { name: 'on' },
      { name: 'listed', visible: { mode: ['b', 'c'] } },
      { name: 'computed', visible: ({ mode, on }) => mode === 'a' || on },
      { name: 'locked', dtype: 'vector3', disabled: { on: false } },
    ],
    { mode: 'a', on: false },
  );
  const shown = () => [texts('dial-string-input label'), field('Locked x').disabled];
  expect(shown()).toEqual([['Computed'], true]);
  await choose('Mode', 'b');
  expect(shown()).toEqual([['Listed'], true]);
  await click('On');
  expect(shown()).toEqual([['Listed', 'Computed'], false]);
});

it('follows a changed schema and a value set from code, without an echo or a loss of focus', async () => {
  const { schemas, value, change, field, edits, texts, type, all } = await openPanel(
    [{ name: 'a' }, { name: 'b' }],
    { a: 1, b: 2 },
  );
  await change(() => field('A').focus());
  await change(() =>
    schemas.set([
      { name: 'a', min: 0, max: 3 },
      { name: 'c', dtype: 'boolean' },
    ]),
  );
  await change(() => value.set({ a: 2.5, b: 2 }));
  expect([texts('label'), all('[type=range]')[0].value, edits]).toEqual([['A', 'C'], '2.5', []]);
  expect(document.activeElement).toBe(field('A'));
  await type('A', '9');
  expect(value()).toEqual({ a: 3, b: 2 });
});

it('undoes and redoes by button and key, and forgets the future at a new edit', async () => {
  const { type, click, press, value, panel } = await openPanel(
    [{ name: 'a' }, { name: 'b' }],
    { a: 1, b: [1, 2] },
    'toolbar',
  );
  await type('A', '2');
  await type('B y', '3');
  await click('Undo');
  expect(value()).toEqual({ a: 2, b: [1, 2] });
  await press('A', 'z', { ctrlKey: true });
  expect([value().a, panel().canUndo()]).toEqual([1, false]);
  await press('A', 'Z', { metaKey: true, shiftKey: true });
  expect([value().a, panel().canRedo()]).toEqual([2, true]);
  await type('A', '5');
  await click('Redo');
  expect(value()).toEqual({ a: 5, b: [1, 2] });
});

it('leaves the keys to a host with its own history, and tells it of each gesture', async () => {
  const { type, press, value, edits } = await openPanel(
    [{ name: 'a' }],
    { a: 1 },
    '[shortcuts]="false" (gestureStart)="edits.push($event)" (gestureEnd)="edits.push($event)"',
  );
  await type('A', '2');
  await press('A', 'z', { ctrlKey: true });
  expect(value()).toEqual({ a: 2 });
  expect(edits).toEqual([['a'], { name: 'a', value: 2 }, [{ name: 'a', before: 1, after: 2 }]]);
});

it('resets one control, a nested one, or all in one step', async () => {
  const { type, click, value, all } = await openPanel(
    [{ name: 'a', value: 0 }, { name: 'b' }],
    { a: 1, b: { c: 1, d: 1 } },
    'toolbar',
  );
  for (const name of ['C', 'D']) await type(name, '7');
  await click('Reset C');
  expect(value()).toEqual({ a: 1, b: { c: 1, d: 7 } });
  await click('Reset all');
  expect([value(), all('.dial-reset')]).toEqual([{ a: 0, b: { c: 1, d: 1 } }, []]);
  await click('Undo');
  expect(value()).toEqual({ a: 1, b: { c: 1, d: 7 } });
});

it('resets to the values of another document once the history is cleared', async () => {
  const { type, change, value, panel, all } = await openPanel([{ name: 'a' }], { a: 1 });
  await type('A', '2');
  await change(() => value.set({ a: 10 }));
  await change(() => panel().clearHistory());
  expect([panel().canUndo(), all('.dial-reset').length]).toEqual([false, 0]);
  await type('A', '11');
  await change(() => panel().reset());
  expect(value()).toEqual({ a: 10 });
});

it('checks the template of one control alone when one of 500 is edited', async () => {
  const checked = new Set<string>();
  @Component({
    template: `<button (click)="edit(1)">{{ note() }}{{ current() }}</button>`,
    changeDetection: ChangeDetectionStrategy.OnPush,
  })
  class Counted extends DialControl<number> {
    note() {
      return checked.add(this.caption()) && this.caption();
    }
  }
  const schemas = Array.from({ length: 500 }, (_, index) => ({ name: `n${index}`, dtype: 'counted' }));
  const { click, button } = await openPanel(schemas, {}, '', {
    providers: [provideDialControls({ counted: Counted })],
  });
  checked.clear();
  await click('N250');
  expect([[...checked], button('N2501').isConnected]).toEqual([['N250'], true]);
});

describe('schema.dial', () => {
  const FORMAT_1 = readFileSync(join(__dirname, '../spec-support/formats/schema-1.dial'), 'utf8');

  it('of format 1 makes a panel, in which a recursive type opens on demand', async () => {
    const [{ schemas }] = readDialFile(`\uFEFF${FORMAT_1.replaceAll('\n', '\r\n')}`);
    const { field, click, type, value, all } = await openPanel([...schemas]);
    expect([field('Focal').value, field('Takes 1').value, all('[type=color]').length]).toEqual([
      '35',
      'dawn',
      1,
    ]);
    await click('Inner');
    await click('Inner', 1);
    await type('Tint', '#fff', 2);
    const tint = '#336699';
    expect(value()).toEqual({ haze: { tint, inner: { tint, inner: { tint: '#ffffff' } } } });
  });

  it.each([
    ['[{', 'not JSON'],
    ['{}', 'not an array'],
    ['[{"component": "A"}]', 'index 0 needs'],
    ['[{"component": "A", "schemas": [null]}]', 'has no name'],
    [FORMAT_1.replace('"formatVersion": 1', '"formatVersion": 2'), 'it has format 2'],
  ])('is refused with the cause (%#)', (text, cause) => {
    expect(() => readDialFile(text)).toThrow(cause);
  });
});
