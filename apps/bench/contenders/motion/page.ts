// What every contender shows: meshes whose positions are on springs. The page gives the frames and their times.
import { BoxGeometry, MeshBasicMaterial, type Object3D } from 'three';
import { insist } from '../page/checks';

export type Place = [number, number, number];

export const COUNT = 10_000;
/** Soft, so that one flight lasts through all the frames that are timed. It does not overshoot. */
export const [STIFFNESS, DAMPING] = [4, 4];
export const GEOMETRY = new BoxGeometry();
export const MATERIAL = new MeshBasicMaterial();

const STEP = 1 / 60;

export function placesFor(round: number): Place[] {
  const side = round % 2;
  return Array.from({ length: COUNT }, (_, id) => [
    (id % 100) + side,
    Math.floor(id / 100) - 2 * side,
    3 * side,
  ]);
}

/** A contender that shows the places of round 0. */
export interface Contender {
  /** The parent of the meshes. */
  readonly holder: Object3D;
  aim(places: Place[]): void;
  /** Runs a frame that ends at `time`, and draws nothing. */
  frame(time: number, step: number): void;
}

class Driver {
  private round = 0;
  private time = 0;
  private places = placesFor(0);

  constructor(private readonly contender: Contender) {}

  prepare(): void {
    this.places = placesFor(++this.round);
  }

  /** It waits for the framework to check its views. */
  async setOff(): Promise<void> {
    this.contender.aim(this.places);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }

  frames(count: number, withMatrices = false, step = STEP): void {
    while (count-- > 0) {
      this.contender.frame((this.time += step), step);
      if (withMatrices) this.contender.holder.updateMatrixWorld();
    }
  }

  /** Each mesh must be where such a spring is after so many seconds. */
  check(seconds: number): void {
    const rate = Math.sqrt(STIFFNESS);
    const left = (1 + rate * seconds) * Math.exp(-rate * seconds);
    const from = placesFor(this.round - 1);
    const { children } = this.contender.holder;
    insist(children.length === COUNT, `${children.length} meshes`);
    children.forEach(({ position }, id) => {
      const wanted = this.places[id].map((to, axis) => to + (from[id][axis] - to) * left);
      const found = position.toArray();
      insist(
        found.every((value, axis) => Math.abs(value - wanted[axis]) < 0.05),
        `mesh ${id} is at ${found}, not ${wanted}`,
      );
    });
  }
}

export function enter(contender: Contender): void {
  Object.assign(window, { bench: new Driver(contender) });
}
