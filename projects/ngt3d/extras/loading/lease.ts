/** Something that was made once for all who hold it. */
interface Shared {
  readonly key: string;
  readonly value: Promise<unknown>;
  /** Ends when the last holder has gone. */
  readonly own: Lease;
  holders: number;
}

const shelf = /* @__PURE__ */ new Map<string, Shared>();

/** A hold on shared things: models, textures and decoders. Each lives until the last lease on it ends. */
export class Lease {
  private readonly controller = new AbortController();
  private readonly held = new Set<Shared>();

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
    const shared = shelf.get(key) ?? share(key, make);
    if (!this.held.has(shared)) {
      this.held.add(shared);
      shared.holders++;
      // In a microtask, so that a view which replaces another takes over what both use.
      this.onEnd(() => queueMicrotask(() => --shared.holders === 0 && drop(shared)));
    }
    return shared.value as Promise<T>;
  }

  /** Makes the next to ask for these things get new ones. Those who hold them keep theirs. */
  outdate(): void {
    this.held.forEach(forget);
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
}

function share(key: string, make: (own: Lease) => Promise<unknown>): Shared {
  const own = new Lease();
  const shared: Shared = { key, own, value: make(own), holders: 0 };
  shelf.set(key, shared);
  shared.value.catch(() => drop(shared));
  return shared;
}

function drop(shared: Shared): void {
  forget(shared);
  shared.own.end();
}

function forget(shared: Shared): void {
  if (shelf.get(shared.key) === shared) shelf.delete(shared.key);
}
