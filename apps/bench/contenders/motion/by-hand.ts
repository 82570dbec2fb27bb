// The fastest that one would write by hand: typed arrays, semi-implicit Euler, and a test for rest.
import { Group, Mesh } from 'three';
import { COUNT, DAMPING, enter, GEOMETRY, MATERIAL, placesFor, STIFFNESS } from './page';

const NEAR = 1e-3;

const holder = new Group();
const meshes = placesFor(0).map((place) => {
  const mesh = new Mesh(GEOMETRY, MATERIAL);
  mesh.position.set(...place);
  holder.add(mesh);
  return mesh;
});
const [targets, velocities] = [new Float64Array(3 * COUNT), new Float64Array(3 * COUNT)];
let isMoving = false;

function advance(value: number, at: number, step: number): number {
  const offset = targets[at] - value;
  const velocity = (velocities[at] += (STIFFNESS * offset - DAMPING * velocities[at]) * step);
  if (Math.abs(offset) < NEAR && Math.abs(velocity) < NEAR) return targets[at];
  isMoving = true;
  return value + velocity * step;
}

enter({
  holder,
  aim(places) {
    places.forEach((place, id) => targets.set(place, 3 * id));
    isMoving = true;
  },
  frame(_, step) {
    if (!isMoving) return;
    isMoving = false;
    for (let id = 0; id < COUNT; id++) {
      const { position } = meshes[id];
      position.x = advance(position.x, 3 * id, step);
      position.y = advance(position.y, 3 * id + 1, step);
      position.z = advance(position.z, 3 * id + 2, step);
    }
  },
});
