// Code may hold a uniform to write to it in each frame, while a binding puts another in its place.
import { type Fields, isObject } from '../model/types';

const SEVERAL = -1;
/** The id of the one material that has had a uniform. */
const users = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Counts a material as a user of the uniforms that it has. */
export function noteUser({ uniforms, id }: Fields): void {
  for (const uniform of Object.values(uniforms ?? {}).filter(isObject))
    users.set(uniform, (users.get(uniform) ?? id) === id ? id : SEVERAL);
}

/** A vector, colour or matrix, which is changed in place. */
interface Comparable {
  clone(): Comparable;
  equals(other: unknown): boolean;
}

function isComparable(value: unknown): value is Comparable {
  return isObject(value) && 'equals' in value && 'clone' in value;
}

/** A uniform of the app's, and its value when it was last looked at. */
class Watch {
  private seen: unknown;

  constructor(readonly uniform: Fields) {
    this.hasChanged();
  }

  hasChanged(): boolean {
    const { seen } = this;
    const { value } = this.uniform;
    if (isComparable(seen) && isComparable(value) ? seen.equals(value) : Object.is(seen, value)) return false;
    this.seen = isComparable(value) ? value.clone() : value;
    return true;
  }
}

/** A uniform whose value is that of the bound one, or of an earlier one that has been written to since. */
export class Relay {
  #watches: Watch[] = [];
  #latest: Fields;

  /** What to put in a record that had `before`, and is to have `next`. */
  static between(before: unknown, next: unknown): unknown {
    if (before === next || !isObject(before) || !isObject(next)) return next;
    const relay = before instanceof Relay ? before : new Relay(before);
    // The first is the one that code took at the start, and the latest the one that it may be writing to.
    const first = relay.#watches[0]?.uniform ?? relay.#latest;
    relay.#watches = [...new Set([first, relay.#latest].filter((one) => one !== next)), next].map(
      (one) => new Watch(one),
    );
    relay.#latest = next;
    return relay;
  }

  private constructor(uniform: Fields) {
    this.#latest = uniform;
    // `UniformsUtils.clone` copies only what it can list.
    const { get, set } = Object.getOwnPropertyDescriptor(Relay.prototype, 'value') as PropertyDescriptor;
    Object.defineProperty(this, 'value', { get, set, enumerable: true });
  }

  get value(): unknown {
    const bound = this.#watches.at(-1);
    for (const watch of this.#watches) {
      // What is written to a uniform of another material is meant for that one.
      if (watch.hasChanged() && (watch === bound || users.get(watch.uniform) !== SEVERAL))
        this.#latest = watch.uniform;
    }
    return this.#latest['value'];
  }

  set value(value: unknown) {
    this.#latest = (this.#watches.at(-1) as Watch).uniform;
    this.#latest['value'] = value;
  }
}
