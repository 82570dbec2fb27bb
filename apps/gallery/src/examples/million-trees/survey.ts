export const SPECIES = ['Spruce', 'Pine', 'Larch', 'Fir'] as const;
export type Species = (typeof SPECIES)[number];

/** Plain data, as a server would send it. Lengths are in metres. */
export interface Tree {
  readonly x: number;
  readonly z: number;
  readonly height: number;
  readonly species: Species;
  /** From 0 to 100. */
  readonly health: number;
}

export const TALLEST = 40;
const SPACING = 9;

/** Smooth patches of about this size, from 0 to 1. */
function patches(x: number, z: number, size: number): number {
  const [u, v] = [x / size, z / size];
  return 0.5 + (Math.sin(u + 1.7 * Math.sin(v * 0.7)) + Math.sin(v * 1.3 + 1.3 * Math.cos(u * 0.6))) / 4;
}

/** Makes up a round forest. Its trees stand as a sunflower's seeds do, so the first are in the middle. */
export function surveyForest(count: number): Tree[] {
  let seed = 1;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return Array.from({ length: count }, (_, index) => {
    const [radius, angle] = [SPACING * Math.sqrt(index / Math.PI), index * Math.PI * (3 - Math.sqrt(5))];
    const x = Math.round(radius * Math.cos(angle) + (random() - 0.5) * 5);
    const z = Math.round(radius * Math.sin(angle) + (random() - 0.5) * 5);
    const [near, far] = [patches(x, z, 70), patches(z, x, 600)];
    return {
      x,
      z,
      height: Math.round(6 + (TALLEST - 6) * (0.45 * near + 0.35 * far + 0.2 * random())),
      species: SPECIES[Math.floor(near * 2.5 + (1 - far) * 3 + random() * 0.8) % SPECIES.length],
      health: Math.round(100 * (0.45 * (1 - near) + 0.45 * far + 0.1 * random())),
    };
  });
}
