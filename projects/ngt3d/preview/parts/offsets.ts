/** A growing list of places in a text, at four bytes each. */
export class Offsets {
  length = 0;
  #values = new Uint32Array(256);

  at(index: number): number {
    return this.#values[index];
  }

  push(offset: number): void {
    if (this.length === this.#values.length) {
      const longer = new Uint32Array(this.length * 2);
      longer.set(this.#values);
      this.#values = longer;
    }
    this.#values[this.length++] = offset;
  }
}
