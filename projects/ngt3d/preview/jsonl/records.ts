import { faultIn } from '../parts/indent-json';
import { Offsets } from '../parts/offsets';
import { formatCount, plural } from '../wording';

/** Counting stops here, since each bad line costs an exception. */
const MOST_COUNTED = 1000;

/** The lines of a JSON Lines file that are not empty. */
export class Records {
  readonly #starts = new Offsets();
  readonly #numbers = new Offsets();

  /** If the text is `truncated`, a last line with no end is dropped. */
  constructor(
    private readonly text: string,
    truncated: boolean,
  ) {
    for (let start = 0, number = 1; start < text.length; number++) {
      const end = text.indexOf('\n', start) + 1;
      if (!end && truncated) break;
      if (text.slice(start, end || undefined).trim()) {
        this.#starts.push(start);
        this.#numbers.push(number);
      }
      start = end || text.length;
    }
  }

  get length(): number {
    return this.#starts.length;
  }

  numberOf(row: number): number {
    return this.#numbers.at(row);
  }

  textOf(row: number): string {
    const start = this.#starts.at(row);
    return this.text.slice(start, this.text.indexOf('\n', start) + 1 || undefined).trim();
  }

  /** A sentence on the lines that are not JSON, if there are any. */
  describeFaults(): string | undefined {
    const bad: number[] = [];
    for (let row = 0; row < this.length && bad.length < MOST_COUNTED; row++) {
      if (faultIn(this.textOf(row))) bad.push(this.numberOf(row));
    }
    if (!bad.length) return undefined;
    const count = `${bad.length === MOST_COUNTED ? 'At least ' : ''}${plural(bad.length, 'line')}`;
    return `${count} with invalid JSON, first on line ${formatCount(bad[0])}.`;
  }
}
