// What a faulty or a hostile writer might send.
import { encode, writeAny } from 'lib0/encoding';
import * as Y from 'yjs';
import type { dice } from '../../../projects/ngt3d/collab/spec-support/stores';
import { deepMaps, deepValue, fields, frame, updateOf } from './raw';

type Dice = ReturnType<typeof dice>;

const concat = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));

/** Updates that are well formed, and make no sense. `state` is that of the clients that it may name. */
function nonsense({ below, pick }: Dice, state: Map<number, number>, tables: string[]) {
  const writers = [...state.keys()];
  const id = () => {
    const client = pick(writers.filter((writer) => state.get(writer)! > 0));
    const end = state.get(client)!;
    // Mostly one of the latest, which are likely to be in the same place.
    return fields(client, Math.max(0, below(40) === 0 ? end : end - 1 - below(pick([3, 3, 30]))));
  };
  const values = [
    0,
    2,
    -0,
    NaN,
    2n,
    'x',
    '😀',
    null,
    undefined,
    [],
    { a: [{}] },
    new Uint8Array(2),
    ['Group', 'scene', 'a0', {}],
  ];
  const contents = (): [kind: number, length: number, bytes: Uint8Array] => {
    const length = 1 + below(4);
    return pick<[number, number, Uint8Array]>([
      [1, length, fields(length)],
      [1, 2 ** 33, fields(2 ** 33)],
      [2, 2, fields(2, '{"a":1}', '3')],
      [3, 1, fields(new Uint8Array(length))],
      [4, 4, fields('a😀b')],
      [5, 1, fields('{"image":1}')],
      [6, 1, fields('bold', pick(['true', 'null']))],
      ...[0, 1, 2].map((type): [number, number, Uint8Array] => [7, 1, fields(type)]),
      [7, 1, fields(pick([3, 5]), 'name')],
      [
        8,
        length,
        concat(
          fields(length),
          ...Array.from({ length }, () => encode((encoder) => writeAny(encoder, pick(values) as never))),
        ),
      ],
    ]);
  };
  const authors = [...new Set([pick(writers), pick(writers)])];
  const sections = authors.map((client) => {
    const first = Math.max(0, state.get(client)! + (below(5) > 0 ? 0 : pick([-1, -2, 1])));
    let clock = first;
    const structs = Array.from({ length: 1 + below(5) }, () => {
      const isKnown = writers.some((writer) => state.get(writer)! > 0);
      const [kind, length, content] = below(12) === 0 ? [0, 2, fields(2)] : contents();
      const [origin, right] = isKnown
        ? pick([
            [1, 0],
            [1, 0],
            [1, 0],
            [0, 1],
            [0, 1],
            [1, 1],
            [0, 0],
            [0, 0],
            [0, 0],
          ])
        : [0, 0];
      const key = below(2) === 0 ? pick(['format', 'stray', 'z.0', '__proto__']) : undefined;
      const parent = isKnown && below(3) === 0 ? concat(fields(0), id()) : fields(1, pick(tables));
      const place =
        origin + right > 0
          ? Array.from({ length: origin + right }, id)
          : [parent, fields(...(key ? [key] : []))];
      const info = kind && kind | (origin << 7) | (right << 6) | (key ? 0x20 : 0);
      state.set(client, Math.max(state.get(client)!, (clock += length)));
      return concat(Uint8Array.of(info), ...(kind ? place : []), content);
    });
    return concat(fields(structs.length, client, first), ...structs);
  });
  const deleted = Array.from({ length: below(3) }, () => {
    const client = pick(writers);
    return fields(client, 1, below(Math.min(state.get(client)!, 1e6)), 1 + below(3));
  });
  return concat(fields(sections.length), ...sections, fields(deleted.length), ...deleted);
}

function mangled({ below, pick }: Dice, bytes: Uint8Array) {
  const copy = [...bytes];
  for (let count = 1 + below(3); count > 0; count--)
    copy.splice(
      below(copy.length),
      pick([0, 1, 1, 1, 4, Infinity]),
      ...pick([[], [below(256)], [below(12)], [255, 255, 255, 255, 15]]),
    );
  return Uint8Array.from(copy);
}

/** One message. Unless it is `aimed`, it names no item but its writer's own, and so can delete nothing of the others'. */
export function mischief(chance: Dice, room: string, snapshot: Uint8Array, aimed: boolean) {
  const { below, pick } = chance;
  const known = Y.decodeStateVector(Y.encodeStateVectorFromUpdate(snapshot));
  const state = new Map([
    ...(aimed ? known : []),
    ...[1, 2].map((client) => [client, known.get(client) ?? 0] as const),
  ]);
  const doc = new Y.Doc();
  Y.applyUpdate(doc, snapshot);
  const tables = ['meta', 'nodes', 'ops', 'steps', 'nest', ...(aimed ? doc.share.keys() : [])];
  const sound = () =>
    updateOf((own) =>
      own.getMap('nodes').set(`stray${below(9)}`, ['Group', 'scene', 'a0', { at: [1, 2.5] }]),
    );
  const levels = () => pick([50, 100, 101, 600, 3000]);
  const update = pick([
    ...Array<() => Uint8Array>(12).fill(() => nonsense(chance, state, tables)),
    () => mangled(chance, nonsense(chance, state, tables)),
    () => mangled(chance, sound()),
    () => (aimed ? mangled(chance, snapshot) : sound()),
    () => deepValue(levels()),
    () => deepMaps(levels()),
  ]);
  const presence = () =>
    fields(
      1,
      pick([...state.keys()]),
      below(2 ** 32),
      pick(['{}', 'null', '[[1]]', '{"edits":[7],"name":1}', '{']),
    );
  return pick([
    ...Array<() => Uint8Array>(12).fill(() => frame(room, 0, pick([1, 2]), update())),
    () => mangled(chance, frame(room, 0, 2, sound())),
    () => frame(room, 0, 0, mangled(chance, Y.encodeStateVector(known))),
    () => frame(room, 1, pick([presence(), mangled(chance, presence())])),
    () => frame(pick([room, '']), below(12), below(5000), below(3)),
  ])();
}
