import fc from 'fast-check';
import { openPanel } from '../spec-support/page';
import { stepped } from './stepping';

it('reads numbers as people type them', async () => {
  const { type, value } = await openPanel([{ name: 'n', dtype: 'number' }]);
  const cases = {
    '1,5': 1.5,
    ' 2 ': 2,
    '1e-3': 0.001,
    '.5': 0.5,
    '+3': 3,
    '−4': -4,
    '0,125': 0.125,
    '1 200,5': 1200.5,
    '1,200.25': 1200.25,
    '1.200,75': 1200.75,
    '1/4': 0.25,
    '１２': 12,
    '90°': 90,
    '-0': 0,
  };
  for (const [text, n] of Object.entries(cases)) {
    await type('N', text);
    expect([text, value()]).toEqual([text, { n }]);
  }
});

it('keeps the old value for what it cannot read, and says why until the next edit', async () => {
  const { type, texts, field, edits, fill, press } = await openPanel([{ name: 'n', dtype: 'number' }], {
    n: 7,
  });
  const cases = {
    abc: '“abc” is not a number.',
    '': 'Type a number.',
    '1,500': 'Type 1500 or 1.500',
    '1.2.3': 'not a',
    '1e999': 'not a',
    NaN: 'not a',
    '1/0': 'not a',
    '-': 'not a',
    '0x10': 'not a',
  };
  for (const [text, reason] of Object.entries(cases)) {
    await type('N', text);
    expect([field('N').value, texts('[role=alert]')]).toEqual(['7', [expect.stringContaining(reason)]]);
  }
  expect(field('N').getAttribute('aria-invalid')).toBe('true');
  await fill('N', '9');
  await press('N', 'Escape');
  expect([field('N').value, texts('[role=alert]'), edits]).toEqual(['7', [], []]);
});

it('clamps, keeps integers whole, and has a slider only between two bounds', async () => {
  const { type, value, all, field, click } = await openPanel([
    { name: 'open', dtype: 'number', min: 0 },
    { name: 'both', dtype: 'number', min: -1, max: 1, options: [0.5, { label: 'Full', value: 1 }] },
    { name: 'percent', dtype: 'number-slider' },
    { name: 'count', dtype: 'int', max: 9.5 },
    { name: 'also', dtype: 'number-int' },
  ]);
  expect(all('[type=range]').map(({ min, max }) => [min, max])).toEqual([
    ['-1', '1'],
    ['0', '100'],
  ]);
  for (const [name, text] of Object.entries({
    Open: '-3',
    Both: '-3',
    Percent: '300',
    Count: '50',
    Also: '2,6',
  }))
    await type(name, text);
  expect(value()).toEqual({ open: 0, both: -1, percent: 100, count: 9, also: 3 });
  await type('Percent', '400');
  expect(field('Percent').value).toBe('100');
  await click('Full');
  expect(value().both).toBe(1);
});

it('gives a slider room when its one bound lies outside 0 to 100', async () => {
  const bounds = [{ min: 20 }, { min: 100 }, { min: 440 }, { max: 5 }, { max: 0 }, { max: -6 }];
  const { all } = await openPanel(
    bounds.map((bound, index) => ({ name: `slider${index}`, dtype: 'number-slider', ...bound })),
  );
  expect(all('[type=range]').map(({ min, max }) => `${min} to ${max}`)).toEqual([
    '20 to 100',
    '100 to 200',
    '440 to 540',
    '0 to 5',
    '-100 to 0',
    '-106 to -6',
  ]);
});

it('steps by arrow keys: 0.001 by default, 1 for integers, Shift ×5 and Alt ÷5', async () => {
  const { press, edits } = await openPanel(
    [
      { name: 'a', dtype: 'number' },
      { name: 'b', dtype: 'int' },
      { name: 'c', dtype: 'number', step: 0.1, max: 0.9 },
    ],
    { a: 0, b: 0, c: 0.2 },
  );
  await press('A', 'ArrowDown');
  await press('B', 'ArrowUp');
  await press('B', 'ArrowUp', { altKey: true });
  for (const keys of [{}, { shiftKey: true }, { altKey: true }, {}, {}]) await press('C', 'ArrowUp', keys);
  expect(edits.map(({ value }) => value)).toEqual([-0.001, 1, 2, 0.3, 0.8, 0.82, 0.9]);
});

it('never steps into float noise', () => {
  const moves = fc.array(fc.constantFrom(-10, -1, 1, 10), { size: 'large' });
  const property = fc.property(
    fc.integer({ min: -1e7, max: 1e7 }),
    fc.integer({ min: 1, max: 500 }),
    moves,
    (start, step, all) => {
      const keys = { shiftKey: false, altKey: false };
      const end = all.reduce<number>(
        (value, move) => stepped(value, move, keys, { step: step / 1000 }),
        start / 1000,
      );
      expect(end).toBe(all.reduce<number>((sum, move) => sum + move * step, start) / 1000);
    },
  );
  fc.assert(property, {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: Number(process.env['RUNS'] ?? 200),
  });
});

it('rounds no value that was only looked at, nor the other elements of a vector', async () => {
  const third = 1 / 3;
  const { field, change, type, edits, press } = await openPanel(
    [
      { name: 'n', dtype: 'number', step: 0.1, min: 0, max: 0.2 },
      { name: 'turn', dtype: 'euler-rad', format: 'deg' },
    ],
    { n: third, turn: [third, third, third] },
  );
  expect(field('N').value).toBe('0.333');
  await change(() => field('N').focus());
  await press('N', 'Enter');
  await type('Turn y', '180');
  expect(edits).toEqual([{ name: 'turn', value: [third, Math.PI, third] }]);
});

it.each([
  ['euler', undefined, 90, '90', { '45': 45, '30°': 30, 'pi/3': 60 }],
  ['euler-deg', 'rad', 90, '90', { '45': 45 }],
  ['euler-rad', undefined, Math.PI / 2, '1.571', { '1': 1, '180°': Math.PI, '999': 200 }],
  ['euler-rad', 'deg', Math.PI / 2, '90', { '180': Math.PI, '1 rad': 1 }],
  ['euler-pi', undefined, Math.PI / 2, '0.5', { '2': 2 * Math.PI, '-π': -Math.PI }],
])(
  '%s with the format %s keeps its value and bounds in its own unit',
  async (dtype, format, x, shown, typed) => {
    const { field, type, value } = await openPanel([{ name: 'r', dtype, format, max: 200 }], {
      r: [x, 0, 0],
    });
    expect(field('R x').value).toBe(shown);
    for (const [text, angle] of Object.entries(typed)) {
      await type('R z', text);
      expect(value().r).toEqual([x, 0, angle]);
    }
  },
);

it('shows a number-rad in degrees, and steps it in radians', async () => {
  const { field, press, value } = await openPanel([
    { name: 'a', dtype: 'number-rad', format: 'deg', step: 0.5, value: Math.PI },
  ]);
  expect(field('A').getAttribute('aria-valuetext')).toBe('180 °');
  await press('A', 'ArrowUp');
  expect(value().a).toBeCloseTo(Math.PI + 0.5, 12);
});
