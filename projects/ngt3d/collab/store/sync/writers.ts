import * as Y from 'yjs';
import type { VectorClock } from '../types';
import { needsOf } from '../wire/order';
import { readUpdate } from '../wire/update';
import { clockFrom } from './vector-clock';

/** How many of the latest writers a message's clock names, besides those that it builds on. */
const RECENT = 12;

/** Who has written to a document, and lately. A room that has lived for months has had thousands of writers. */
export class Writers {
  /** The latest last. */
  private readonly recent: Set<number>;
  /** Yjs makes this map anew for each transaction, so it can be kept for nothing. */
  private state: ReadonlyMap<number, number>;

  constructor(private readonly doc: Y.Doc) {
    this.state = Y.decodeStateVector(Y.encodeStateVector(doc));
    this.recent = new Set([...this.state.keys()].slice(-RECENT));
  }

  /** Says whether anyone's clock has moved. */
  note({ beforeState, afterState }: Y.Transaction): boolean {
    let hasMoved = false;
    this.state = afterState;
    afterState.forEach((clock, client) => {
      if (beforeState.get(client) === clock) return;
      hasMoved = true;
      this.recent.delete(client);
      if (this.recent.add(client).size > RECENT)
        this.recent.delete(this.recent.values().next().value as number);
    });
    return hasMoved;
  }

  /** The whole clock as it is now, at no cost until it is read. */
  clock(): () => VectorClock {
    const { state } = this;
    return () => clockFrom(state);
  }

  /** Call it before a commit. The result gives the clock for that commit's update. */
  before(): (update: Uint8Array) => VectorClock {
    const [state, recent] = [this.state, [...this.recent]];
    return (update) => {
      if (state.size <= RECENT) return clockFrom(state);
      const { pieces, deletions } = readUpdate(update);
      const needed = [...pieces.flatMap(needsOf), ...deletions].map(({ client }) => client);
      const clients = [...new Set([this.doc.clientID, ...recent, ...needed])].filter((client) =>
        state.has(client),
      );
      return clockFrom(clients.map((client) => [client, state.get(client) as number]));
    };
  }
}
