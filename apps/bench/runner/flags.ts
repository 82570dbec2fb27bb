import { parseArgs } from 'node:util';

export const { values: flags } = parseArgs({
  options: {
    suites: { type: 'string' },
    counts: { type: 'string', default: '1000,10000,100000' },
    items: { type: 'string', default: '10000,1000000' },
    only: { type: 'string' },
    trials: { type: 'string' },
    samples: { type: 'string', default: '3' },
    limit: { type: 'string', default: '20' },
    build: { type: 'string' },
    profile: { type: 'boolean', default: false },
  },
});

export const [SAMPLES, LIMIT_SECONDS] = [flags.samples, flags.limit].map(positive);

/** Those of `all` that a comma list names; all of them without a list. */
export function choose<T extends { name: string }>(all: readonly T[], list: string | undefined): T[] {
  const names = all.map(({ name }) => name);
  const wanted = list?.split(',') ?? names;
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no "${unknown}". Choose from ${names.join(', ')}.`);
  return all.filter(({ name }) => wanted.includes(name));
}

export function positive(text: string): number {
  if (!(Number(text) > 0)) throw new Error(`"${text}" is no number above 0.`);
  return Number(text);
}
