import type { Tree } from '@angular-devkit/schematics';
import { type JsonPath, replaceJsonValue } from '../editing/json';
import { type Application, WORKSPACE_FILE } from '../project/application';

const MEGABYTE = 1_000_000;
const UNITS: Record<string, number> = { b: 1, kb: 1000, mb: MEGABYTE, gb: 1000 * MEGABYTE };

/** A new app with all of three.js is a little smaller than this, so a limit from here up has room. */
const ENOUGH = 1.2 * MEGABYTE;
/** The limits of a new app, each with a megabyte more for three.js. */
const RAISED = { maximumWarning: 1.5 * MEGABYTE, maximumError: 2 * MEGABYTE };

/** The kinds of budget that measure a script which three.js may be in. */
const SCRIPT_BUDGETS = ['initial', 'all', 'allScript', 'any', 'anyScript'];

interface Budget {
  type: string;
  name?: string;
  baseline?: string;
  maximumWarning?: string;
  maximumError?: string;
}

/** Raises the size limits that leave no room for three.js, and describes each change. */
export function raiseBudgets(tree: Tree, app: Application): string[] {
  const changes: string[] = [];
  for (const { name, path, options } of app.buildOptions) {
    const budgets = (Array.isArray(options['budgets']) ? options['budgets'] : []) as Budget[];
    for (const [index, budget] of budgets.entries()) {
      for (const [key, size] of newLimits(budget)) {
        const place: JsonPath = [...path, 'budgets', index, key];
        replaceJsonValue(tree, WORKSPACE_FILE, place, size);
        changes.push(
          `Made room for three.js: ${key} of the ${budget.type} budget (${name}) was ${budget[key]}, and is ${size}.`,
        );
      }
    }
  }
  return changes;
}

function newLimits(budget: Budget): [key: keyof typeof RAISED, size: string][] {
  if (!SCRIPT_BUDGETS.includes(budget.type) && !(budget.type === 'bundle' && budget.name === 'main'))
    return [];
  // A limit counts from its baseline.
  const baseline = toBytes(budget.baseline, 0) || 0;
  const error = baseline + toBytes(budget.maximumError, baseline);
  // A warning above an error limit that stays could never be given.
  const ceiling = error >= ENOUGH ? error : Infinity;
  return (['maximumWarning', 'maximumError'] as const)
    .filter((key) => baseline + toBytes(budget[key], baseline) < ENOUGH)
    .map((key) => [key, toSize(Math.min(RAISED[key], ceiling) - baseline)]);
}

/** `NaN` for a size that is missing or malformed, which Angular does not enforce either. */
function toBytes(size: string | undefined, baseline: number): number {
  const [, amount, unit = 'b'] = /^\s*([\d.]+)\s*(%|[kmg]?b)?\s*$/.exec(String(size).toLowerCase()) ?? [];
  return Number(amount) * (unit === '%' ? baseline / 100 : UNITS[unit]);
}

function toSize(bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1000);
  return kilobytes < 1000 ? `${kilobytes}kB` : `${kilobytes / 1000}MB`;
}
