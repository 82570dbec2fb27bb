// Yjs keeps what it cannot place yet, without a limit, and applies it unchecked when it can. So it is given only
// what it can place now.
import { endOf, type Id, type Piece, type Span } from './update.js';
import { byClient, trimmed } from './writing.js';

/** How far a document has a client's clock. */
export type StateOf = (client: number) => number;

export interface Ordered {
  /** The pieces that are new, each after all that it builds on. */
  readonly ready: Piece[];
  /** Those that build on something missing. */
  readonly early: Piece[];
  /** The state once the ready ones are in. */
  readonly stateAfter: StateOf;
}

interface Queue {
  readonly pieces: Piece[];
  next: number;
  state: number;
  /** While it is worked on: the clock that it has to pass. */
  goal: number | undefined;
  isStuck: boolean;
}

/** What a piece cannot be placed without, apart from its client's earlier pieces. */
export function needsOf({ origin, right, parent }: Piece): Id[] {
  return [origin, right, parent].filter((id) => typeof id === 'object');
}

export function order(pieces: readonly Piece[], stateOf: StateOf): Ordered {
  const queues = new Map<number, Queue>();
  for (const [client, list] of byClient(pieces))
    queues.set(client, { pieces: list, next: 0, state: stateOf(client), goal: undefined, isStuck: false });
  const stateAfter: StateOf = (client) => queues.get(client)?.state ?? stateOf(client);
  const isMissing = ({ client, clock }: Id): boolean => clock >= stateAfter(client);
  const isDone = (queue: Queue): boolean => queue.isStuck || queue.next === queue.pieces.length;
  const ready: Piece[] = [];

  for (const first of queues.values()) {
    first.goal = Infinity;
    for (const stack = [first]; stack.length > 0;) {
      const queue = stack[stack.length - 1];
      if (isDone(queue) || queue.state > (queue.goal as number)) {
        queue.goal = undefined;
        stack.pop();
        continue;
      }
      const whole = queue.pieces[queue.next];
      if (endOf(whole) <= queue.state) {
        queue.next++;
        continue;
      }
      const piece = whole.clock < queue.state ? trimmed(whole, queue.state) : whole;
      const need = piece.clock > queue.state ? piece : needsOf(piece).find(isMissing);
      const other = need && queues.get(need.client);
      if (!need) {
        ready.push(piece);
        queue.state = endOf(piece);
      } else if (other && other.goal === undefined && !isDone(other)) {
        other.goal = need.clock;
        stack.push(other);
      } else {
        queue.isStuck = true;
      }
    }
  }
  return { ready, early: [...queues.values()].flatMap(({ pieces, next }) => pieces.slice(next)), stateAfter };
}

/** The index of the first of one client's sorted spans that ends after `clock`. */
export function indexAt(spans: readonly Span[], clock: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(spans[middle]) <= clock) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The same clocks, in sorted spans that do not touch. */
export function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of [...spans].sort((a, b) => a.client - b.client || a.clock - b.clock)) {
    const last = result.at(-1);
    if (last?.client !== span.client || endOf(last) < span.clock) result.push(span);
    else if (endOf(span) > endOf(last))
      result[result.length - 1] = between(span.client, last.clock, endOf(span));
  }
  return result;
}

export function between(client: number, from: number, to: number): Span {
  return { client, clock: from, length: to - from };
}
