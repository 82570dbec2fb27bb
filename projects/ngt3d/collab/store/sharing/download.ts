import * as Y from 'yjs';
import { endOf, readUpdate, type Span } from '../wire/update';

/** The slices of a room that have come. They are shown together, and a line that is cut does not lose them. */
export class Download {
  /** The bytes that earlier lines brought. */
  earlier = 0;
  private slices: Uint8Array[] = [];
  /** The index of the first slice of the line at hand. */
  private first = 0;
  /** How far the earlier slices take each client's clock. */
  private reached = new Map<number, number>();

  constructor(private readonly doc: Y.Doc) {}

  add(slice: Uint8Array): void {
    this.slices.push(slice);
  }

  /** Gives the state to ask with, which counts what has come as had. */
  resume(): Uint8Array {
    const { store } = this.doc;
    const stateOf = (client: number): number =>
      Math.max(Y.getState(store, client), this.reached.get(client) ?? 0);
    for (const slice of this.slices.slice(this.first)) {
      this.earlier += slice.length;
      for (const piece of readUpdate(slice).pieces) {
        const state = stateOf(piece.client);
        if (piece.clock <= state) this.reached.set(piece.client, Math.max(state, endOf(piece)));
      }
    }
    this.first = this.slices.length;
    const clients = [...store.clients.keys(), ...this.reached.keys()];
    return Y.encodeStateVector(new Map(clients.map((client) => [client, stateOf(client)])));
  }

  /** All that this server knows to be deleted. */
  deletions(): Span[] {
    return this.slices.slice(this.first).flatMap((slice) => readUpdate(slice).deletions);
  }

  /** Gives all of the slices, and forgets them. */
  finish(): Uint8Array[] {
    const { slices } = this;
    [this.slices, this.first, this.earlier, this.reached] = [[], 0, 0, new Map()];
    return slices;
  }
}
