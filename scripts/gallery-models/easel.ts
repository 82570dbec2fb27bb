import * as THREE from 'three';
import { block, brass, joined, named, type Point, sheet, stepsOf, turned } from './shapes';

/** The opening of the frame, and the height of its middle. */
const [WIDTH, HEIGHT, MIDDLE] = [1.72, 1.29, 1.95];

/** A gilt frame on a stand, with a board below it for a title and buttons. */
export function easel(): THREE.Object3D {
  // prettier-ignore
  const gilt = [
    ...frame([[0, 0], [0, 0.03], [0.025, 0.04], [0.035, 0.025]]),
    ...frame([[0.085, 0.025], [0.095, 0.06], [0.115, 0.065], [0.14, 0.11], [0.165, 0.125], [0.19, 0.105], [0.195, -0.05]]),
    ...[-0.72, 0.72].flatMap((x) => [
      turned([[0.2, 0], [0.2, 0.025], [0.15, 0.045], [0.06, 0.08], [0.035, 0.14], [0.05, 0.18], [0.024, 0.22], [0.024, 1.3]], 20).translate(x, 0, -0.04),
    ]),
    block([2.02, 0.56, 0.03], [0, 0.74, 0]),
  ];
  const dark = [
    block([WIDTH + 0.38, HEIGHT + 0.38, 0.04], [0, MIDDLE, -0.03]),
    block([1.98, 0.52, 0.04], [0, 0.74, 0.005]),
  ];
  // prettier-ignore
  const linen = frame([[0.035, 0.025], [0.085, 0.025]]);
  const matt = (name: string, color: string): THREE.Material =>
    new THREE.MeshStandardMaterial({ name, color, roughness: 0.9 });
  return named('Easel', new THREE.Group()).add(
    named('Gilt', new THREE.Mesh(joined(gilt), brass())),
    named('Boards', new THREE.Mesh(joined(dark), matt('Lacquer', '#0e2226'))),
    named('Slip', new THREE.Mesh(joined(linen), matt('Linen', '#e9dfc8'))),
  );
}

/** Runs a profile, of distances from the opening and of depths, around the four sides with mitred corners. */
function frame(profile: readonly Point[]): THREE.BufferGeometry[] {
  const corner = ([out, z]: Point, index: number): THREE.Vector3Tuple => [
    [-1, -1, 1, 1, -1][index] * (WIDTH / 2 + out),
    MIDDLE + [-1, 1, 1, -1, -1][index] * (HEIGHT / 2 + out),
    z,
  ];
  return stepsOf(profile).flatMap((ends) =>
    [0, 1, 2, 3].map((side) => sheet(1, 1, (column, row) => corner(ends[row], side + column))),
  );
}
