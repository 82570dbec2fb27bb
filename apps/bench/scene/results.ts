import { median } from '../runner/figures';

/** Why a contender has no figure. */
export type Gap = 'limit' | 'failed';

/** The samples of one run, by number of meshes, figure and contender. A count of 0 stands for any number. */
export class Results {
  readonly samples: Record<string, number[] | undefined> = {};
  readonly gaps: Record<string, Gap | undefined> = {};

  add(count: number, figure: string, contender: string, value: number): void {
    (this.samples[`${count}/${figure}/${contender}`] ??= []).push(value);
  }

  miss(count: number, figure: string, contender: string, gap: Gap): void {
    this.gaps[`${count}/${figure}/${contender}`] = gap;
  }

  get(count: number, figure: string, contender: string): number | Gap | undefined {
    for (const key of [count, 0].map((meshes) => `${meshes}/${figure}/${contender}`)) {
      const samples = this.samples[key];
      if (samples ?? this.gaps[key]) return samples ? median(samples) : this.gaps[key];
    }
    return undefined;
  }
}
