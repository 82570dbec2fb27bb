/** What a survey knows of one material or geometry. */
export interface Sighting<T> {
  readonly subject: T;
}

/**
 * Keeps a sighting for each subject. A survey mostly meets them in the order of the one before, and following
 * that order is much cheaper than a look-up in a large `WeakMap`.
 */
export class Sightings<T extends object, S extends Sighting<T>> {
  /** Those of the latest survey; one that several meshes share comes several times. */
  private readonly inOrder: S[] = [];
  private readonly all = new WeakMap<T, S>();
  private met = 0;

  constructor(private readonly type: new (subject: T) => S) {}

  has(subject: T): boolean {
    return this.all.has(subject);
  }

  of(subject: T): S {
    const at = this.met++;
    if (at < this.inOrder.length && this.inOrder[at].subject === subject) return this.inOrder[at];
    let sighting = this.all.get(subject);
    if (!sighting) this.all.set(subject, (sighting = new this.type(subject)));
    return (this.inOrder[at] = sighting);
  }

  /** Ends a survey, and lets go of what it did not meet. */
  rewind(): void {
    this.inOrder.length = this.met;
    this.met = 0;
  }
}
