import { Layers } from 'three';

/** Each kind of target has a layer of its own. The camera sees layer 0. */
export const LAYER = { instances: 1, line: 2, points: 3, glass: 4 };

/** A `Layers` with just these enabled. */
export function layersOf(...numbers: number[]): Layers {
  const layers = new Layers();
  layers.disableAll();
  for (const number of numbers) layers.enable(number);
  return layers;
}
