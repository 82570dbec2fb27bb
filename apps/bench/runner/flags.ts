import { parseArgs } from 'node:util';

const { values: given } = parseArgs({
  options: {
    all: { type: 'boolean', default: false },
    suites: { type: 'string' },
    counts: { type: 'string' },
    items: { type: 'string' },
    only: { type: 'string' },
    trials: { type: 'string' },
    samples: { type: 'string', default: '3' },
    limit: { type: 'string', default: '20' },
    build: { type: 'string' },
    profile: { type: 'boolean', default: false },
  },
});

/** The figures that have targets, beside the peers that are ever the best at them. */
const HEADLINES = {
  suites: 'scene,instances,list',
  counts: '1000,10000',
  items: '1000000',
  only: 'three,floor,r3f,tres,ngt3d,typed',
  trials:
    'list,shared,callbacks,idle move,resting idle move,move,resting move,dense move,draw own,batch own,size',
};
const EVERYTHING = { counts: '1000,10000,100000', items: '10000,1000000' };

/** True unless a flag says what to measure. */
export const IS_SHORT = !given.all && Object.keys(HEADLINES).every((name) => !(name in given));
export const flags = { ...(IS_SHORT ? HEADLINES : EVERYTHING), ...given };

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
