import { padded } from '../operations/items';
import { applyRule, type Rule, ruleFor } from '../operations/otypes';
import type { Entry } from './format';
import { isSet, itemOf } from './marks';

function compare(a: Entry, b: Entry): number {
  return a.gen - b.gen || a.owner - b.owner || a.seq - b.seq || (a.id < b.id ? -1 : 1);
}

type ReadText = (entry: Entry) => string;

/** What a property holds after one more entry. */
export function applyEntry(current: unknown, entry: Entry, readText: ReadText): unknown {
  if (entry.otype === 'text.init') return readText(entry);
  const index = itemOf(entry);
  if (index === undefined || !Array.isArray(current))
    return applyRule(ruleFor(entry.otype) as Rule, current, entry.value);
  const seen = entry.value as unknown[];
  const items = padded(current, seen, index);
  items[index] = seen[index];
  return items;
}

/** The entries of one property, in the order that every client agrees on. */
export class Property {
  readonly entries: Entry[] = [];
  /** How many entries `folded` stands for, so that one more costs one step. */
  private count = 0;
  private folded: unknown;

  add(entry: Entry): void {
    let index = this.entries.length;
    while (index > 0 && compare(entry, this.entries[index - 1]) < 0) index--;
    if (index === this.entries.length) this.entries.push(entry);
    else this.entries.splice(index, 0, entry);
    if (index < this.count) this.forget();
  }

  remove(entry: Entry): void {
    const { entries } = this;
    for (let index = entries.lastIndexOf(entry) + 1; index < entries.length; index++)
      entries[index - 1] = entries[index];
    entries.pop();
    this.forget();
  }

  forget(): void {
    this.count = 0;
  }

  /** The `text.init` that is in force, if the property is a text. */
  get textEntry(): Entry | undefined {
    const entry: Entry | undefined = this.entries[this.lastSet()];
    return entry?.otype === 'text.init' ? entry : undefined;
  }

  /** The initial value, folded with the entries. */
  value(initial: unknown, readText: ReadText): unknown {
    if (this.count === 0) {
      this.count = Math.max(0, this.lastSet());
      this.folded = initial;
    }
    for (; this.count < this.entries.length; this.count++)
      this.folded = applyEntry(this.folded, this.entries[this.count], readText);
    return this.folded;
  }

  private lastSet(): number {
    let index = this.entries.length - 1;
    while (index >= 0 && !isSet(this.entries[index])) index--;
    return index;
  }
}
