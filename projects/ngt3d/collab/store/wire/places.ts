import * as Y from 'yjs';
import { indexAt } from './order.js';
import { type Id, KIND, type Piece, Refusal } from './update.js';
import { byClient } from './writing.js';

/** The list or the key of a map that a piece is in. One that Yjs throws away has none. */
export interface Place {
  readonly parent: unknown;
  readonly key: string | null;
  readonly depth: number;
}

/** Works out where Yjs would put each piece. One with a neighbour names only that, and not its own parent. */
export class Places {
  private readonly pieces: Map<number, Piece[]>;
  private readonly places = new Map<Piece, Place | undefined>();
  private readonly types = new Set<Piece>();

  constructor(
    private readonly doc: Y.Doc,
    pieces: readonly Piece[],
  ) {
    this.pieces = byClient(pieces);
  }

  table(name: string): unknown {
    return this.doc.share.get(name) ?? name;
  }

  note(piece: Piece, place: Place | undefined, isWhole: boolean): void {
    this.places.set(piece, place);
    if (isWhole && piece.kind === KIND.type) this.types.add(piece);
  }

  find({ origin, right, parent, key }: Piece, isStrict: boolean): Place | undefined {
    if (typeof parent === 'string') return { parent: this.table(parent), key: key ?? null, depth: 0 };
    if (parent) {
      const holder = this.at(parent);
      const place = this.placeOf(holder);
      const type = 'source' in holder ? this.types.has(holder) && holder : typeIn(holder);
      return place && type ? { parent: type, key: key ?? null, depth: place.depth + 1 } : undefined;
    }
    const [first, second] = [origin ?? right, right ?? origin].map((id) => id && this.placeOf(this.at(id)));
    if (!first || !second) return undefined;
    // It would vanish at a later load if its other neighbour were collected, and take with it what builds on it.
    if (isStrict && (first.parent !== second.parent || first.key !== second.key))
      throw new Refusal('an edit puts an item in two places');
    // A map's new value always comes last. Otherwise which is in force would depend on the order of loading.
    if (isStrict && right && first.key !== null)
      throw new Refusal('an edit puts a value before the one it replaces');
    return first;
  }

  private at({ client, clock }: Id): Piece | Y.AbstractStruct {
    const { store } = this.doc;
    if (clock < Y.getState(store, client)) return Y.getItem(store, Y.createID(client, clock));
    const list = this.pieces.get(client) as Piece[];
    return list[indexAt(list, clock)];
  }

  private placeOf(found: Piece | Y.AbstractStruct): Place | undefined {
    if ('source' in found) return this.places.get(found);
    if (!(found instanceof Y.Item)) return undefined;
    let depth = 0;
    for (let type = found.parent as Y.AbstractType<unknown>; type.parent; type = type.parent) depth++;
    return { parent: found.parent, key: found.parentSub, depth };
  }
}

function typeIn(struct: Y.AbstractStruct): unknown {
  return struct instanceof Y.Item && struct.content instanceof Y.ContentType && struct.content.type;
}
