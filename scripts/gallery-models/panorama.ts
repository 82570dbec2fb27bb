const [WIDTH, HEIGHT] = [64, 32];

/** A Radiance picture of the hall's light, for the brass to reflect: a warm dome, dusk in the windows, a dark floor. */
export function panorama(): Uint8Array {
  const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, index) => {
    const [x, up] = [index % WIDTH, 1 - (2 * (Math.floor(index / WIDTH) + 0.5)) / HEIGHT];
    const band = (middle: number, width: number): number => Math.exp(-(((up - middle) / width) ** 2));
    const warm = 0.08 + 1.1 * band(0.42, 0.2) + (x % 8 < 2 ? 1.8 * band(0.1, 0.1) : 0);
    const cool = 0.04 + (x % 8 > 3 ? 0.5 * band(0.08, 0.14) : 0);
    return toRgbe([warm + 0.35 * cool, 0.76 * warm + 0.55 * cool, 0.5 * warm + cool]);
  });
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${HEIGHT} +X ${WIDTH}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(pixels.flat())]);
}

function toRgbe(color: readonly number[]): number[] {
  const exponent = Math.floor(Math.log2(Math.max(...color))) + 1;
  return [...color.map((channel) => Math.floor((channel / 2 ** exponent) * 256)), exponent + 128];
}
