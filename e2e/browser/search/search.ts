// SEED=7 RUNS=5000 npx playwright test search/pixels --project browser --no-deps
import { expect, type Page, test } from '@playwright/test';
import { Dice } from './dice';
import { print, type Sketch, smaller, withoutStep } from './sketch';

type Check = 'differenceOf' | 'hitsOf';
type Verdict = { fault: string | null; telling: boolean };

const SEED = Number(process.env['SEED'] ?? 1);
/** A page keeps every shader and component that it has made, so a long search takes a new one now and then. */
const CASES_PER_PAGE = 250;

export async function openSearch(page: Page, renderer: 'WebGL' | 'WebGPU') {
  await page.goto('/');
  await page.evaluate(() => loadKit('search'));
  expect(await page.evaluate((kind) => (window as any).search.useRenderer(kind), renderer)).toBe(renderer);
}

/** Tries random scenes. Fails with each fault that it finds, up to `FAULTS`, cut down to what it needs. */
export async function search(
  page: Page,
  renderer: 'WebGL' | 'WebGPU',
  check: Check,
  usualRuns: number,
  sceneOf: (dice: Dice) => Sketch,
) {
  const runs = Number(process.env['RUNS'] ?? usualRuns);
  test.setTimeout(300_000 + runs * 5000);
  const open = () => openSearch(page, renderer);
  const judge = (sketch: Sketch, steps: number): Promise<Verdict> =>
    page
      .evaluate(([name, ...given]) => (window as any).search[name](...given), [check, print(sketch), steps])
      .catch((error) => ({ fault: error.message.split('\n')[0], telling: false }));

  const reports: string[] = [];
  let [tried, telling] = [0, 0];
  for (; tried < runs && reports.length < Number(process.env['FAULTS'] ?? 1); tried++) {
    if (tried % CASES_PER_PAGE === 0) await open();
    const dice = new Dice(SEED + tried);
    const sketch = sceneOf(dice);
    const verdict = await judge(sketch, dice.steps);
    telling += Number(verdict.telling);
    if (!verdict.fault) continue;
    reports.push(`SEED=${SEED + tried}: ${await shrink(sketch, dice.steps, verdict.fault, judge)}`);
    console.log(reports.at(-1));
    await open();
  }
  expect(reports.length, 'the faults above').toBe(0);
  // Two empty pictures agree too.
  expect(telling).toBeGreaterThanOrEqual(Math.floor(tried / 2));
}

async function shrink(
  sketch: Sketch,
  steps: number,
  fault: string,
  judge: (sketch: Sketch, steps: number) => Promise<Verdict>,
) {
  const kindOf = (text: string) => text.replace(/\d+/g, '').slice(0, 16);
  const takes = async (cut: Sketch, count: number) => {
    const found = (await judge(cut, count)).fault;
    if (!found || kindOf(found) !== kindOf(fault)) return false;
    [sketch, steps, fault] = [cut, count, found];
    return true;
  };
  for (let before = ''; before !== print(sketch);) {
    before = print(sketch);
    // After a cut, the next to try has the place of the one that was made.
    for (let at = 0, cut; (cut = [...smaller(sketch)][at]);) if (!(await takes(cut, steps))) at++;
    for (let step = steps - 1; step >= 0 && steps > 1; step--)
      await takes(withoutStep(sketch, step), steps - 1);
  }
  return `${fault}\nWith step() from 0 to ${steps - 1}:\n${print(sketch)}`;
}
