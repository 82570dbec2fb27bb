import type { Health } from './health.js';
import type { Metrics } from './metrics.js';
import type { Settings } from './options.js';
import type { Relay } from './relay.js';
import type { UpdateLog } from './storage/log.js';

/** What all rooms and sockets of one server share. */
export interface Services {
  readonly settings: Settings;
  readonly database: UpdateLog;
  readonly relay: Relay | undefined;
  readonly health: Health;
  readonly metrics: Metrics;
}
