import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type DialSchema, provideDialStorage } from 'ngt3d/dial';
import { takeLogged } from '../../spec-support/console';
import { openPanel } from '../spec-support/page';

const KEY = 'ngt3d-dial:walker';
const FORMAT_1 = readFileSync(join(__dirname, '../spec-support/formats/storage-1.json'), 'utf8');
const START = { speed: 1, tint: '#ffffff', mode: 'run', size: [5, 5], lamp: { lit: true, watts: 60 } };
const SCHEMAS: DialSchema[] = [
  { name: 'speed' },
  { name: 'tint' },
  { name: 'mode', options: ['run', 'walk'] },
  { name: 'size' },
  { name: 'lamp' },
];
const CALM = JSON.parse(FORMAT_1).presets.Calm;

const visit = (schemas = SCHEMAS, start: object = START, providers: any[] = []) =>
  openPanel(schemas, start, 'toolbar persist="walker"', { providers });

beforeEach(() => localStorage.clear());

it('writes format 1 as its fixture has it', async () => {
  const { type, click, fill, press, change, value } = await visit(SCHEMAS, CALM);
  await click('Save preset');
  await fill('Preset name', ' Calm ');
  await press('Preset name', 'Enter');
  await change(() => value.set(START));
  await type('Speed', '3');
  await type('Tint', '#f00');
  expect(JSON.parse(localStorage[KEY])).toEqual(JSON.parse(FORMAT_1));
});

it('reads format 1: values return at once, and a preset is one step', async () => {
  localStorage[KEY] = FORMAT_1;
  const { value, choose, click, panel } = await visit();
  expect([value(), panel().canUndo()]).toEqual([{ ...START, speed: 3, tint: '#ff0000' }, false]);
  await choose('Preset', 'Calm');
  expect(value()).toEqual(CALM);
  await click('Delete preset');
  await click('Undo');
  expect(value().speed).toBe(3);
  await click('Reset all');
  expect(JSON.parse(localStorage[KEY])).toEqual({ version: 1, values: {}, presets: {} });
  expect(() => panel().loadPreset('Calm')).toThrow('There is no dial preset "Calm"');
});

it('keeps a stored value that is edited and put back after the history was cleared', async () => {
  localStorage[KEY] = FORMAT_1;
  const { type, click, panel } = await visit();
  panel().clearHistory();
  await type('Speed', '4');
  await click('Undo');
  expect((await visit()).value().speed).toBe(3);
});

it('keeps what still fits a changed schema, and loses nothing of the rest', async () => {
  localStorage[KEY] = FORMAT_1;
  const { value, choose, schemas, change } = await visit(
    [
      { name: 'speed', min: 1, max: 2 },
      { name: 'mode', options: ['run', 'fly'] },
      { name: 'size', dtype: 'vector3' },
      { name: 'lamp' },
      { name: 'fresh' },
    ],
    { speed: 1, mode: 'fly', size: [7, 8, 9], lamp: { lit: true, watts: 'many' }, fresh: 4 },
  );
  expect(value().speed).toBe(2);
  await choose('Preset', 'Calm');
  expect(value()).toEqual({
    speed: 1,
    mode: 'fly',
    size: [1, 2, 9],
    lamp: { lit: false, watts: 'many' },
    fresh: 4,
  });
  expect(JSON.parse(localStorage[KEY]).presets).toEqual({ Calm: CALM });
  await change(() => schemas.update((all) => [...all, { name: 'tint', dtype: 'color' }]));
  expect(value().tint).toBe('#ff0000');
});

it.each([
  [FORMAT_1.slice(0, 50), 1, []],
  ['null', 1, []],
  [FORMAT_1.replace('"presets": {', '"presets": { "Bad": 7,'), 3, ['Calm']],
])('survives a corrupt entry, and keeps a copy (%#)', async (text, speed, presets) => {
  localStorage[KEY] = text;
  const { value, panel, type } = await visit();
  expect([value().speed, panel().presets(), localStorage[`${KEY}:damaged`]]).toEqual([speed, presets, text]);
  await type('Speed', '8');
  expect((await visit()).value().speed).toBe(8);
  expect(takeLogged()).toEqual([expect.stringContaining('is damaged')]);
});

it('leaves a newer format as it is, and works on when storage is full', async () => {
  const newer = FORMAT_1.replace('"version": 1', '"version": 2');
  localStorage[KEY] = newer;
  const full = {
    getItem: () => null,
    setItem: () => {
      throw new Error('It is full.');
    },
  };
  for (const providers of [[], [provideDialStorage(full)]]) {
    const { type, panel, value } = await visit(SCHEMAS, START, providers);
    await type('Speed', '8');
    panel().savePreset('__proto__');
    expect([value().speed, panel().presets()]).toEqual([8, ['__proto__']]);
  }
  expect(localStorage[KEY]).toBe(newer);
  expect(takeLogged()).toEqual([
    expect.stringContaining('newer format 2'),
    expect.stringContaining('It is full.'),
  ]);
});
