/** Listeners of one event. One that throws keeps neither the others nor the store from going on. */
export class Listeners<T> {
  private readonly all = new Set<{ readonly listener: (value: T) => void }>();

  constructor(private readonly report: (error: unknown) => void) {}

  get size(): number {
    return this.all.size;
  }

  add(listener: (value: T) => void): () => void {
    const subscription = { listener };
    this.all.add(subscription);
    return () => void this.all.delete(subscription);
  }

  emit(value: T): void {
    this.emitLatest(() => value);
  }

  /** Reads the value for each listener, since an earlier one may have changed it. */
  emitLatest(read: () => T): void {
    if (this.all.size === 0) return;
    for (const subscription of [...this.all]) {
      try {
        if (this.all.has(subscription)) subscription.listener(read());
      } catch (error) {
        this.report(error);
      }
    }
  }

  clear(): void {
    this.all.clear();
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
