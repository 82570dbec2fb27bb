const MAX_MESSAGES = 3;

/** Keeps code that throws on every frame from flooding the report: each of its first few messages counts once. */
export class ErrorThrottle {
  private readonly seen = new WeakMap<object, Set<string>>();

  constructor(private readonly send: (error: unknown) => void) {}

  report(source: object, error: unknown): void {
    const messages = this.seen.get(source) ?? new Set();
    const message = error instanceof Error ? error.message : String(error);
    if (messages.size >= MAX_MESSAGES || messages.has(message)) return;
    this.seen.set(source, messages.add(message));
    this.send(error);
  }
}
