// The smallest TrueType font that troika's text can read: "A" is a square of half an em, and advances by one em.

const words = (...values: number[]) =>
  Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const longs = (...values: number[]) => words(...values.flatMap((value) => [value >>> 16, value & 0xffff]));

const [EM, SIDE, LETTER] = [1000, 500, 'A'.charCodeAt(0)];

/** One contour, its bounds, its last point and no instructions; four points on it; their steps in x, then in y. */
const SQUARE = Buffer.concat([
  words(1, 0, 0, SIDE, SIDE, 3, 0),
  Buffer.from([1, 1, 1, 1]),
  words(0, 0, SIDE, 0, 0, SIDE, 0, -SIDE),
]);

/** Glyph 0 is empty, and glyph 1 is the square. */
const TABLES = {
  cmap: Buffer.concat([words(0, 1, 0, 4), longs(12), words(12, 0), longs(28, 0, 1, LETTER, LETTER, 1)]),
  glyf: SQUARE,
  head: Buffer.concat([
    longs(0x10000, 0, 0, 0x5f0f3cf5),
    words(0, EM),
    Buffer.alloc(16),
    words(0, 0, SIDE, SIDE, 0, 8, 2, 0, 0),
  ]),
  hhea: Buffer.concat([longs(0x10000), words(SIDE, 0, 0, EM), Buffer.alloc(22), words(2)]),
  hmtx: words(EM, 0, EM, 0),
  loca: words(0, 0, SQUARE.length / 2),
  maxp: Buffer.concat([longs(0x5000), words(2)]),
};

export function squareFont() {
  const tables = Object.entries(TABLES);
  let offset = 12 + 16 * tables.length;
  const directory = tables.map(([tag, { length }]) => {
    offset += length;
    return Buffer.concat([Buffer.from(tag), longs(0, offset - length, length)]);
  });
  return Buffer.concat([
    longs(0x10000),
    words(tables.length, 0, 0, 0),
    ...directory,
    ...Object.values(TABLES),
  ]);
}
