/** Listeners of one event. One that throws keeps neither the others nor the store from going on. */
export class Listeners<T> {
  /** Replaced, and never changed, so that a listener may come or go while they are being called. */
  private all: readonly { listener: ((value: T) => void) | undefined }[] = [];

  constructor(private readonly report: (error: unknown) => void) {}

  get size(): number {
    return this.all.length;
  }

  add(listener: (value: T) => void): () => void {
    const subscription: (typeof this.all)[number] = { listener };
    this.all = [...this.all, subscription];
    return () => {
      subscription.listener = undefined;
      this.all = this.all.filter((other) => other !== subscription);
    };
  }

  emit(value: T): void {
    if (this.all.length > 0) this.emitLatest(() => value);
  }

  /** Reads the value for each listener, since an earlier one may have changed it. */
  emitLatest(read: () => T): void {
    for (const { listener } of this.all) {
      try {
        listener?.(read());
      } catch (error) {
        this.report(error);
      }
    }
  }

  clear(): void {
    this.all = [];
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
