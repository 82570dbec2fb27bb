import { Component, computed, input, linkedSignal, model, signal } from '@angular/core';
import { injectDial } from 'ngt3d/dial';
import { component, open } from '../spec-support/page';

it('gives writable signals, in one root that adds itself, and no echo of what code sets', async () => {
  const [onEdit, fire] = [jest.fn(), jest.fn()];
  const create = () =>
    injectDial(
      {
        speed: { value: 1, min: 0, max: 5 },
        tint: '#f80',
        on: true,
        mode: { options: ['a', 'b'] },
        at: [1, 2, 3],
        names: ['x'],
        lamp: { watts: 40 },
        twice: computed(() => 2),
        fire: () => void fire(),
      },
      { onEdit },
    );
  const { host, type, click, choose, change, field, all } = await open('', () => ({ dial: create() }));
  const dial: ReturnType<typeof create> = host.dial;
  expect([all('body > dial-root').length, field('Tint').value, field('Twice').value]).toEqual([
    1,
    '#ff8800',
    '2',
  ]);

  await type('Speed', '9');
  await choose('Mode', 'b');
  await type('Watts', '60');
  await click('Fire');
  expect([dial.speed(), dial.mode(), dial.lamp(), fire.mock.calls.length]).toEqual([
    5,
    'b',
    { watts: 60 },
    1,
  ]);
  await change(() => dial.at.set([4, 5, 6]));
  expect(field('At z').value).toBe('6');
  expect(onEdit.mock.calls.map(([{ name }]) => name)).toEqual(['speed', 'mode', 'lamp']);
});

it('numbers twins, searches them, and lets their controls leave with them', async () => {
  const Knob = component('app-knob', '<p>{{ size() }}</p>', () =>
    injectDial({ size: 1, glow: { value: 0, visible: { size: 2 } } }, { group: 'knob' }),
  );
  const ids = signal([1, 2]);
  const { texts, type, change, all, click } = await open(
    '@for (id of ids(); track id) { <app-knob /> }',
    { ids },
    { imports: [Knob] },
  );
  await type('Size', '2', 1);
  expect([texts('.dial-heading'), texts('label'), texts('p')]).toEqual([
    ['Knob', 'Knob 2'],
    ['Size', 'Size', 'Glow'],
    ['1', '2'],
  ]);
  await type('Search controls', ' GLO');
  expect(texts('label')).toEqual(['Glow']);
  await type('Search controls', 'zzz');
  expect(texts('[role=status]')).toEqual(['No control matches “zzz”.']);
  await type('Search controls', '');

  await change(() => ids.set([1]));
  await click('Undo');
  expect([texts('label'), texts('p')]).toEqual([['Size'], ['1']]);
  await change(() => ids.set([]));
  expect(all('dial-root:not([hidden])')).toEqual([]);
});

it('undoes no edit of a control that has left into a later one of the same name', async () => {
  const First = component('app-first', '', () => injectDial({ size: 1 }));
  const Second = component('app-second', '<p>{{ size() }}</p>', () => injectDial({ size: 'large' }));
  const isFirst = signal(true);
  const { type, change, click, texts, button } = await open(
    '@if (isFirst()) { <app-first /> } @else { <app-second /> }',
    () => ({ isFirst, dial: injectDial({ lasting: 1 }) }),
    { imports: [First, Second] },
  );
  await type('Lasting', '2');
  await type('Size', '2');
  await change(() => isFirst.set(false));
  await click('Undo');
  expect([texts('p'), button('Undo').getAttribute('aria-disabled')]).toEqual([['large'], 'true']);
});

it("shows the caller's own signals, even those that wait for an input, and follows signals in fields", async () => {
  @Component({ selector: 'app-late', template: '' })
  class Late {
    readonly limit = input.required<number>();
    readonly open = model.required<boolean>();
    readonly dial = injectDial({
      level: { value: linkedSignal(() => this.limit() / 2), min: 0, max: this.limit },
      open: this.open,
      limit: this.limit,
    });
  }
  const Inner = component('app-inner', '<app-late [limit]="limit()" [open]="true" />', () => ({ limit }), [
    Late,
  ]);
  const limit = signal(8);
  const { field, type, click, change, all } = await open(
    '<dial-root docked /><app-inner />',
    {},
    { imports: [Inner] },
  );
  expect([field('Level').value, field('Open').checked, field('Limit').value]).toEqual(['4', true, '8']);
  await change(() => limit.set(20));
  await type('Level', '99');
  expect(field('Level').value).toBe('20');
  await click('Reset Level');
  expect([field('Level').value, all('dial-root').length, all('.dial-title, dial-toolbar')]).toEqual([
    '4',
    1,
    [],
  ]);
});

it('stores edits under the name that the root is given, for controls that come later too', async () => {
  const shown = signal(true);
  const visit = () => {
    const Knob = component('app-knob', '<p>{{ size() }}</p>', () => injectDial({ size: 1 }));
    return open(
      '<dial-root persist="knobs" /> @if (shown()) { <app-knob /> }',
      { shown },
      { imports: [Knob] },
    );
  };
  await (await visit()).type('Size', '3');
  shown.set(false);
  const { change, texts } = await visit();
  await change(() => shown.set(true));
  expect(texts('p')).toEqual(['3']);
});
