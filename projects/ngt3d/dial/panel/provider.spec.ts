import { inject, signal } from '@angular/core';
import { DialProvider } from 'ngt3d/dial';
import { component, freeze, open } from '../spec-support/page';

const SCHEMAS = freeze([
  { name: 'n', dtype: 'number', value: 5 },
  { name: 'on', dtype: 'boolean', value: true },
  { name: 'text', dtype: 'string', value: 'hi' },
]);

async function provide(binding: string, start: object, schemas: unknown = SCHEMAS) {
  const [given, emitted] = [signal(freeze(start)), [] as unknown[]];
  let provider!: DialProvider;
  const Child = component('app-child', `<p>{{ provider.getValue('n') }}</p>`, () => ({
    provider: (provider = inject(DialProvider)),
  }));
  const page = await open(
    `<dial-provider [schemas]="schemas" [${binding}]="given()" (valueChange)="emitted.push($event)">
       <dial-panel [schemas]="schemas" /><app-child />
     </dial-provider>`,
    { schemas, given, emitted },
    { imports: [Child] },
  );
  const shown = () => [page.field('N').value, page.field('On').checked, page.field('Text').value];
  return { ...page, given, emitted, provider, shown };
}

it('holds the state from initialValues, emits, and serves its descendants', async () => {
  const { type, emitted, texts, provider, change, shown } = await provide('initialValues', { n: 1 });
  expect(shown()).toEqual(['1', true, 'hi']);
  await type('N', '2');
  expect(texts('p')).toEqual(['2']);
  await change(() => provider.setValue('text', 'told'));
  await change(() => provider.setValue('on', false, { emit: false }));
  expect(shown()).toEqual(['2', false, 'told']);
  expect(emitted).toEqual([
    { name: 'n', value: 2 },
    { name: 'text', value: 'told' },
  ]);
});

it('only emits once values is bound, even to {}', async () => {
  const { type, click, emitted, shown } = await provide('values', {});
  await type('N', '2');
  await click('On');
  await type('Text', 'x');
  expect(shown()).toEqual(['5', true, 'hi']);
  expect(emitted).toEqual([
    { name: 'n', value: 2 },
    { name: 'on', value: false },
    { name: 'text', value: 'x' },
  ]);
});

it.each(['values', 'initialValues'])(
  'falls back for null in %s, but not for 0, false and "", and never echoes',
  async (binding) => {
    const { given, change, emitted, shown } = await provide(binding, { n: 0, on: false, text: '' });
    expect(shown()).toEqual(['0', false, '']);
    await change(() => given.set({ n: null, on: undefined }));
    expect([shown(), emitted]).toEqual([['5', true, 'hi'], []]);
  },
);

it('emits a nested edit once, whole and under the top name, and shares nothing between nested panels', async () => {
  const inner = {
    name: 'pump',
    dtype: 'object',
    typeDefinition: { schemas: [{ name: 'rpm', dtype: 'int' }] },
  };
  const typeDefinition = { kind: 'tuple', schemas: [{ name: '[0]', dtype: 'string' }, inner] };
  const value = ['a', { rpm: 1, extra: true }];
  const schemas = freeze(['left', 'right'].map((name) => ({ name, dtype: 'tuple', typeDefinition, value })));
  const { type, emitted, field } = await provide('initialValues', {}, schemas);
  await type('Rpm', '9', 1);
  expect(emitted).toEqual([{ name: 'right', value: ['a', { rpm: 9, extra: true }] }]);
  expect([field('Rpm').value, field('Rpm', 1).value]).toEqual(['1', '9']);
});
