import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const CAUSES = [
  'origin',
  'token',
  'auth_hook',
  'sockets',
  'payload',
  'rate',
  'buffer',
  'silence',
  'room_size',
  'unreadable',
  'out_of_step',
  'damaged',
] as const;

/** Why a client was turned away or dropped. */
export type Cause = (typeof CAUSES)[number];

let ofProcess: Registry | undefined;

/** What `/metrics` tells. No figure names a room or a client, since anyone who can connect can read them. */
export class Metrics {
  private readonly registry = new Registry();
  readonly sockets = new Gauge(this.named('sockets', 'Open sockets.'));
  readonly rooms = new Gauge(this.named('rooms', 'Rooms in memory.'));
  readonly up = new Gauge({ ...this.named('up', 'Whether a service works.'), labelNames: ['service'] });
  readonly editBytes = new Counter(this.named('edit_bytes_total', 'Bytes of the edits that were stored.'));
  readonly storeSeconds = new Histogram({
    ...this.named('store_seconds', 'How long each edit took to store.'),
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
  });
  readonly storeFailures = new Counter(
    this.named('store_failures_total', 'Edits that the database did not take.'),
  );
  readonly merges = new Counter(this.named('merges_total', "Merges of a room's rows."));
  private readonly refusals = new Counter({
    ...this.named('refusals_total', 'Clients and edits that were turned away.'),
    labelNames: ['cause'],
  });

  constructor() {
    for (const cause of CAUSES) this.refusals.inc({ cause }, 0);
  }

  refused(cause: Cause): void {
    this.refusals.inc({ cause });
  }

  async report(): Promise<{ type: string; text: string }> {
    // Its observers cannot be stopped, so all servers in a process share them.
    if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) });
    return {
      type: this.registry.contentType,
      text: await Registry.merge([this.registry, ofProcess]).metrics(),
    };
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `ngt3d_sync_${name}`, help, registers: [this.registry] };
  }
}
