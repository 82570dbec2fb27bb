import { faultIn, TOO_DEEP } from '../parts/indent-json';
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

  /** A sentence on the lines that are not JSON, and one on those that are too deep, if there are any. */
  describeFaults(): string[] {
    const [invalid, deep]: number[][] = [[], []];
    for (let row = 0; row < this.length && invalid.length < MOST_COUNTED; row++) {
      const fault = faultIn(this.textOf(row));
      if (fault) (fault === TOO_DEEP ? deep : invalid).push(this.numberOf(row));
    }
    const least = invalid.length === MOST_COUNTED ? 'At least ' : '';
    const describe = (lines: number[], what: string): string[] =>
      lines.length
        ? [`${least}${plural(lines.length, 'line')} ${what}, first on line ${formatCount(lines[0])}.`]
        : [];
    return [...describe(invalid, 'with invalid JSON'), ...describe(deep, TOO_DEEP)];
  }
}
