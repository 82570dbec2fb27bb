/** Something that was made once for all who hold it. */
export interface Shared {
  readonly key: string;
  readonly value: Promise<unknown>;
  /** Ends when the last holder has gone. */
  readonly own: Lease;
  holders: number;
}

/** A hold on shared things: files, models, textures and decoders. Each lives until the last lease on it ends. */
export class Lease {
  private readonly controller = new AbortController();
  private readonly held = new Set<Shared>();
  /** The keys of the files that what it is for was made from, or could have been. */
  readonly sources = new Set<string>();

  constructor(private readonly shelf: Map<string, Shared>) {}

  /** Aborts when the lease ends. */
  get ended(): AbortSignal {
    return this.controller.signal;
  }

  /**
   * Gives what is shared under `key`, and makes it if nobody holds it. `make` gets the thing's own lease,
   * on which to hold what it needs and to register its disposal. A failure is forgotten at once.
   */
  hold<T>(key: string, make: (own: Lease) => Promise<T>): Promise<T> {
    this.ended.throwIfAborted();
    const shared = this.shelf.get(key) ?? this.share(key, make);
    if (!this.held.has(shared)) {
      this.held.add(shared);
      shared.holders++;
      // In a microtask, so that a view which replaces another takes over what both use.
      this.onEnd(() => queueMicrotask(() => --shared.holders === 0 && this.drop(shared)));
    }
    return shared.value as Promise<T>;
  }

  /** Holds what is shared under `key`, if anything is. */
  join<T>(key: string): Promise<T> | undefined {
    return this.shelf.has(key) ? this.hold<T>(key, () => Promise.reject(new Error())) : undefined;
  }

  /** Makes the next to ask for these things get new ones. Those who hold them keep theirs. */
  outdate(): void {
    for (const shared of this.held) this.forget(shared, true);
  }

  /** Runs `cleanUp` when the lease ends, or now if it has. */
  onEnd(cleanUp: () => void): void {
    if (this.ended.aborted) cleanUp();
    else this.ended.addEventListener('abort', cleanUp);
  }

  end(): void {
    this.controller.abort();
    this.held.clear();
  }

  private share(key: string, make: (own: Lease) => Promise<unknown>): Shared {
    const own = new Lease(this.shelf);
    const shared: Shared = { key, own, value: make(own), holders: 0 };
    this.shelf.set(key, shared);
    shared.value.catch(() => this.drop(shared, true));
    return shared;
  }

  private drop(shared: Shared, withFiles = false): void {
    this.forget(shared, withFiles);
    shared.own.end();
  }

  private forget(shared: Shared, withFiles: boolean): void {
    if (this.shelf.get(shared.key) === shared) this.shelf.delete(shared.key);
    // Whichever copy of a file is there now, it may be no newer than this one was.
    if (withFiles) for (const key of shared.own.sources) this.shelf.delete(key);
  }
}
