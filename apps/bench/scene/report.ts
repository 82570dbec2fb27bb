import { format, table } from '../runner/figures';
import { CONTENDERS, type Role } from './contenders';
import type { Results } from './results';
import { PEER, type Scenario, SCENARIOS } from './scenarios';

function namesOf(wanted: Role): string[] {
  return CONTENDERS.filter(({ role }) => role === wanted).map(({ name }) => name);
}

const OURS = namesOf('ours');

function numeric(value: unknown): number {
  return typeof value === 'number' ? value : NaN;
}

/** The ratio of one of ours in a scenario, and whether that meets the target. */
function verdict(results: Results, count: number, scenario: Scenario, name: string): string {
  const { figure, ours = figure, against, netOf } = scenario;
  const base = netOf ? numeric(results.get(count, netOf, 'three')) : 0;
  const net = (contender: string, of = figure): number => numeric(results.get(count, of, contender)) - base;
  const rivals = against === PEER ? namesOf('peer') : against ? [against] : [];
  const figures = rivals.map((rival) => net(rival)).filter((value) => !Number.isNaN(value));
  const measured = net(name, ours) / (against ? Math.min(...figures) : 1);
  if (Number.isNaN(measured) || (against && figures.length === 0)) return '';
  const limits = (name === 'typed' && scenario.typedLimit) || scenario.limit;
  const limit = typeof limits === 'object' ? limits[count] : limits;
  const ratio = against ? `${measured.toFixed(2)} × ${against}` : '';
  const target = limit === undefined ? '' : `≤ ${limit}: ${measured <= limit ? 'met' : '**missed**'}`;
  return [ratio, target].filter(Boolean).join(', ');
}

/** The results at one number of meshes, as Markdown. */
export function report(results: Results, count: number, names: readonly string[]): string {
  const judged = OURS.filter((name) => names.includes(name));
  const rows = SCENARIOS.filter(({ figure, ours }) =>
    judged.some((name) => results.get(count, ours ?? figure, name) !== undefined),
  ).map((scenario) => {
    const figureOf = (name: string): string => (OURS.includes(name) && scenario.ours) || scenario.figure;
    const cells = names.map((name) => results.get(count, figureOf(name), name));
    return [scenario.title, ...cells, ...judged.map((name) => verdict(results, count, scenario, name))];
  });
  const idle = (figure: string, when: string): string[] => {
    const time = results.get(count, figure, 'three');
    return time === undefined
      ? []
      : [`A pointer move that nothing listens to takes ${format(time)} ms${when}.`];
  };
  return [
    `### ${count.toLocaleString('en')} meshes\n`,
    table([['Scenario', ...names, ...judged.map((name) => `Ratio of ${name}`)], ...rows]),
    '',
    ...idle('idle move', ''),
    ...idle('resting idle move', ' at rest'),
  ].join('\n');
}
