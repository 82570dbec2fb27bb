/** Something that stands for all that are equal to it, for as long as a survey finds one. */
export interface Pooled {
  readonly hash: number;
  /** The latest survey that found one; -1 once it has been dropped. */
  usedIn: number;
}

/** Finds equal things by their hash. */
export class Pool<T extends Pooled> {
  private readonly byHash = new Map<number, T[]>();

  find(hash: number, isEqual: (candidate: T) => boolean): T | undefined {
    return this.byHash.get(hash)?.find(isEqual);
  }

  add(item: T): T {
    this.byHash.set(item.hash, [...(this.byHash.get(item.hash) ?? []), item]);
    return item;
  }

  /** Drops what `survey` did not use, and gives it. */
  sweep(survey: number): T[] {
    const dropped: T[] = [];
    const isUsed = (item: T): boolean => item.usedIn === survey;
    this.byHash.forEach((items, hash) => {
      if (items.every(isUsed)) return;
      dropped.push(...items.filter((item) => !isUsed(item)));
      if (items.some(isUsed)) this.byHash.set(hash, items.filter(isUsed));
      else this.byHash.delete(hash);
    });
    for (const item of dropped) item.usedIn = -1;
    return dropped;
  }
}

/** One step of a hash of numbers, to a millionth. */
export function mix(hash: number, value: number): number {
  return (Math.imul(hash, 31) + ((value * 0x100000) | 0) + (value | 0)) | 0;
}
