export type Figures = Record<string, number>;

export function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Wrong result: ${what}.`);
}

/** Milliseconds of processor time, so that a busy machine matters less. Collecting garbage counts. */
export function timed(work: () => void): number {
  globalThis.gc?.();
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
