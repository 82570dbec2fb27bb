import { Color } from 'three';
import { type Species, TALLEST, type Tree } from './survey';

const BY_SPECIES: Record<Species, Color> = {
  Spruce: new Color('#2a9d68'),
  Pine: new Color('#8fc756'),
  Larch: new Color('#f2b134'),
  Fir: new Color('#3a9cc2'),
};

/** A colour for each whole number up to `most`, so that none has to be made for a tree. */
function ramp(most: number, ...stops: string[]): Color[] {
  return Array.from({ length: most + 1 }, (_, value) => {
    const at = (value / (most + 1)) * (stops.length - 1);
    return new Color(stops[Math.floor(at)]).lerp(new Color(stops[Math.floor(at) + 1]), at % 1);
  });
}

const BY_HEIGHT = ramp(TALLEST, '#10204a', '#1b3a8c', '#2f8fd0', '#a5f0e6', '#ffffff');
const BY_HEALTH = ramp(100, '#b01818', '#e8502a', '#f5d76e', '#35b06a', '#0c7a54');

export const PALETTES = {
  Species: (tree: Tree) => BY_SPECIES[tree.species],
  Height: (tree: Tree) => BY_HEIGHT[tree.height],
  Health: (tree: Tree) => BY_HEALTH[tree.health],
};
export type Palette = keyof typeof PALETTES;
