import { Offsets } from '../parts/offsets';

/** A longer line goes on in the next row, since a browser lays out all of a row. */
export const LONGEST_ROW = 2000;

/** The rows in which a text is shown, as places in it. */
export class Lines {
  readonly #starts = new Offsets();
  readonly #numbers = new Offsets();
  /** The length of the longest row. */
  readonly widest: number = 0;
  readonly lastNumber: number = 0;

  constructor(private readonly text: string) {
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      this.#starts.push(start);
      this.#numbers.push(++this.lastNumber);
      for (let at = start + LONGEST_ROW; at < end - 1; at += LONGEST_ROW) {
        this.#starts.push(/[\udc00-\udfff]/.test(text[at]) ? at - 1 : at);
        this.#numbers.push(0);
      }
      this.widest = Math.max(this.widest, Math.min(end - start, LONGEST_ROW));
      start = end;
    }
    this.#starts.push(text.length);
  }

  get length(): number {
    return this.#numbers.length;
  }

  /** A row's line number, or 0 if it continues a line. */
  numberOf(row: number): number {
    return this.#numbers.at(row);
  }

  startOf(row: number): number {
    return this.#starts.at(row);
  }

  textOf(row: number): string {
    return this.text.slice(this.startOf(row), this.startOf(row + 1)).replace('\n', '');
  }
}
