// Yjs's update format, read without recursion and without building its values. Yjs itself would overflow the
// stack on a deep value, and fill the memory before anyone could count what an update holds.
import {
  createDecoder,
  type Decoder,
  readUint8,
  readVarInt,
  readVarString,
  readVarUint,
} from 'lib0/decoding';

/** Why an update or a message is turned down, in words that its sender may be told. */
export class Refusal extends Error {}

export interface Id {
  readonly client: number;
  readonly clock: number;
}

/** A run of one client's clock. */
export interface Span extends Id {
  readonly length: number;
}

/** The kinds of content that matter here, by Yjs's numbers. */
export const KIND = { collected: 0, deleted: 1, type: 7, values: 8, skipped: 10 };

/** One of Yjs's structs, and where its bytes are. */
export interface Piece extends Span {
  readonly kind: number;
  readonly origin?: Id;
  readonly right?: Id;
  /** The name of a table, or a nested type. With `key`, it is given only if there is no neighbour. */
  readonly parent?: string | Id;
  readonly key?: string;
  readonly source: Uint8Array;
  readonly start: number;
  readonly contentStart: number;
  readonly end: number;
  /** What it adds to the size of a room. */
  readonly weight: number;
  /** How many levels its values have. */
  readonly depth: number;
  /** What else is wrong with its content. */
  readonly flaw?: string;
}

export interface Update {
  readonly pieces: readonly Piece[];
  readonly deletions: readonly Span[];
}

/** The levels that a value, or a nest of shared types, may have. A graph's values have 64 and two around them. */
export const MAX_DEPTH = 100;
/** For what is stored already: more, and still far from the end of any stack. */
export const MAX_STORED_DEPTH = 500;

/** In memory, a piece and each value in it take far more than the few bytes that they can have here. */
const [PIECE_WEIGHT, VALUE_WEIGHT] = [48, 8];
/** Leaves room to count on, without losing precision. */
const MAX_CLOCK = 2 ** 40;

export function endOf({ clock, length }: Span): number {
  return clock + length;
}

/** Throws if the update is malformed, and a `Refusal` as soon as it weighs more than `maxWeight`. */
export function readUpdate(bytes: Uint8Array, maxWeight = Infinity): Update {
  const reader = new UpdateReader(bytes, maxWeight);
  reader.read();
  return reader;
}

/** After a failure, it has all that came before the fault. */
export class UpdateReader implements Update {
  readonly pieces: Piece[] = [];
  readonly deletions: Span[] = [];
  private readonly decoder: Decoder;
  private weight = 0;
  // Of the piece at hand.
  private values = 0;
  private depth = 0;
  private flaw: string | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly maxWeight = Infinity,
  ) {
    this.decoder = createDecoder(bytes);
  }

  read(): void {
    const clients = new Set<number>();
    for (let sections = this.count(); sections > 0; sections--) {
      const [total, client] = [this.count(), this.count()];
      let clock = this.count();
      if (clients.size === clients.add(client).size) throw new Error('a client is listed twice');
      for (let count = total; count > 0; count--) {
        const piece = this.piece(client, clock);
        clock = this.checkSpan(piece);
        this.add(piece.weight);
        if (piece.kind !== KIND.skipped) this.pieces.push(piece);
      }
    }
    for (let sections = this.count(); sections > 0; sections--) {
      const client = this.count();
      for (let count = this.count(); count > 0; count--) {
        const span = { client, clock: this.count(), length: this.count() };
        this.checkSpan(span);
        this.add(VALUE_WEIGHT);
        this.deletions.push(span);
      }
    }
  }

  private piece(client: number, clock: number): Piece {
    const { decoder, bytes: source } = this;
    const start = decoder.pos;
    const info = this.byte();
    const kind = info & 0x1f;
    const isItem = kind !== KIND.collected && kind !== KIND.skipped;
    if (!isItem && info !== kind) throw new Error('a gap has neighbours');
    const origin = info & 0x80 ? this.earlierId(client, clock) : undefined;
    const right = info & 0x40 ? this.earlierId(client, clock) : undefined;
    let parent: Piece['parent'], key: Piece['key'];
    if (isItem && !origin && !right) {
      parent = this.count() === 1 ? this.text() : this.earlierId(client, clock);
      if (info & 0x20) key = this.text();
    }
    const contentStart = decoder.pos;
    [this.values, this.depth, this.flaw] = [0, 0, undefined];
    const length = this.content(kind);
    const { depth, flaw } = this;
    const end = decoder.pos;
    const weight = PIECE_WEIGHT + Math.max(end - start, this.values * VALUE_WEIGHT);
    // prettier-ignore
    return { client, clock, length, kind, origin, right, parent, key, source, start, contentStart, end, weight, depth, flaw };
  }

  /** Gives the length of the content on its client's clock. */
  private content(kind: number): number {
    switch (kind) {
      case KIND.collected:
      case KIND.deleted:
      case KIND.skipped:
        return this.count();
      case 2: {
        const count = this.count();
        for (let left = count; left > 0; left--) this.json();
        return count;
      }
      case 3:
        return (this.skip(this.count()), 1);
      case 4:
        return this.text().length;
      case 5:
        return (this.json(), 1);
      case 6:
        return (this.text(), this.json(), 1);
      case KIND.type: {
        const type = this.count();
        if (type > 6) throw new Error('an unknown shared type');
        if (type === 3 || type === 5) this.text();
        this.values += 64;
        return 1;
      }
      case KIND.values: {
        const count = this.count();
        return (this.any(count), count);
      }
      case 9:
        this.text();
        this.any(1);
        this.flaw = 'a subdocument';
        return 1;
      default:
        throw new Error('an unknown kind of content');
    }
  }

  /** Passes over values of lib0's encoding. */
  private any(count: number): void {
    // How many values each open array has left, and for an object the negative of that.
    const open = [count];
    while (open.length > 0) {
      const left = open.pop() as number;
      if (left === 0) continue;
      open.push(left - Math.sign(left));
      // Reading this key makes an object that cannot be written again.
      if (left < 0 && this.text() === '__proto__') this.flaw = 'the key __proto__';
      this.add(0, ++this.values * VALUE_WEIGHT);
      const tag = this.byte();
      if (tag === 117 || tag === 118) {
        this.depth = Math.max(this.depth, open.length);
        open.push(tag === 117 ? this.count() : -this.count());
      } else if (tag === 116) this.skip(this.count());
      else if (tag === 119) this.text();
      else if (tag === 125) readVarInt(this.decoder);
      else if (tag >= 122 && tag <= 124) this.skip(tag === 124 ? 4 : 8);
      else if (tag < 116 || tag > 127) throw new Error('an unknown kind of value');
    }
  }

  private json(): void {
    const text = this.text();
    const { depth, values } = measureJson(text);
    this.depth = Math.max(this.depth, depth);
    this.add(0, (this.values += values) * VALUE_WEIGHT);
    JSON.parse(text);
  }

  private earlierId(own: number, now: number): Id {
    const id = { client: this.count(), clock: this.count() };
    if (id.client === own && id.clock >= now) throw new Error('an item comes before its origin');
    return id;
  }

  private checkSpan(span: Span): number {
    if (span.length === 0 || endOf(span) > MAX_CLOCK) throw new Error('an item has an impossible length');
    return endOf(span);
  }

  private add(weight: number, unfinished = 0): void {
    if ((this.weight += weight) + unfinished > this.maxWeight)
      throw new Refusal(`an edit is larger than a room may be (${this.maxWeight} bytes)`);
  }

  private count(): number {
    const count = readVarUint(this.decoder);
    if (!Number.isSafeInteger(count)) throw new Error('a number is too large');
    return count;
  }

  private byte(): number {
    this.need(1);
    return readUint8(this.decoder);
  }

  private text(): string {
    const text = readVarString(this.decoder);
    // lib0 reads past the end of a view, into the rest of its buffer.
    this.need(0);
    return text;
  }

  private skip(length: number): void {
    this.need(length);
    this.decoder.pos += length;
  }

  private need(length: number): void {
    if (this.decoder.pos + length > this.bytes.length) throw new Error('it is cut short');
  }
}

/** How many levels a JSON text has, and about how many values, without parsing it. */
export function measureJson(text: string): { depth: number; values: number } {
  let [level, depth, values, isQuoted] = [0, 0, 1, false];
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === '"') isQuoted = !isQuoted;
    else if (isQuoted) index += Number(char === '\\');
    else if (char === '[' || char === '{') [depth, values] = [Math.max(depth, ++level), values + 1];
    else if (char === ']' || char === '}') level--;
    else if (char === ',') values++;
  }
  return { depth, values };
}
