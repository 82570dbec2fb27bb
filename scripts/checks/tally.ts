/** How many tests ended each way. A check such as the linter counts as one test. */
export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export const NO_TESTS: Tally = { passed: 0, failed: 0, skipped: 0 };

export function sum(tallies: readonly Tally[]): Tally {
  const total = (outcome: keyof Tally): number => tallies.reduce((count, one) => count + one[outcome], 0);
  return { passed: total('passed'), failed: total('failed'), skipped: total('skipped') };
}

/** Prints the last line of a run, and sets its exit status. */
export function conclude(tallies: readonly Tally[]): void {
  const { passed, failed, skipped } = sum(tallies);
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  process.exitCode = failed > 0 ? 1 : 0;
}
