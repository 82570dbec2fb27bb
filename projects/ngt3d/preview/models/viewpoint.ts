import {
  type AnimationClip,
  AnimationMixer,
  Box3,
  FrontSide,
  type Material,
  type Mesh,
  type Object3D,
  type Points,
  Vector3,
} from 'three';
import { cornersIn, diagonalOf, placesOf, posed, sampleOf, shapesIn, spread } from './shapes';

/** From the front, a little to the right and above; and then its mirror images. */
const SIDES = [2, -2].flatMap((y) => [5, -5].flatMap((z) => [3, -3].map((x) => new Vector3(x, y, z))));
/** A side will do if it shows this share of what the best one shows. */
const ENOUGH = 0.3;
const SAMPLES = { faces: 3000, vertices: 2000, poses: 12 };
/** A view that is this many times as wide as the model leaves it too small. */
const TOO_WIDE = 4;

/** Adds the area, or for lines the length, that some of a shape shows to each side. */
function addShown(shape: Mesh, most: number, shown: number[]): void {
  const { geometry, isMesh, material } = shape;
  const [place] = placesOf(shape, 1);
  const corner = (at: number): Vector3 => posed(shape, geometry.index?.getX(at) ?? at).applyMatrix4(place);
  const count = place ? (isMesh ? Math.floor(cornersIn(geometry) / 3) : cornersIn(geometry) - 1) : 0;
  const samples = spread(count, most);
  const oneSided = (material as Material).side === FrontSide;
  for (const at of samples) {
    const first = isMesh ? 3 * at : at;
    const edge = corner(first + 1).sub(corner(first));
    // three turns the faces of a mirrored shape.
    if (isMesh)
      edge.cross(corner(first + 2).sub(corner(first))).multiplyScalar(Math.sign(place.determinant()));
    SIDES.forEach((side, index) => {
      const size = isMesh ? edge.dot(side) : edge.clone().cross(side).length();
      shown[index] += ((oneSided ? Math.max(0, size) : Math.abs(size)) * count) / samples.length;
    });
  }
}

/** The direction to look from: the usual one, unless the model turns its back or its edge to that. */
export function sideFor(scene: Object3D): Vector3 {
  scene.updateMatrixWorld(true);
  const shapes = shapesIn(scene).filter((shape) => !(shape as Object3D as Points).isPoints);
  const judged = shapes.some(({ isMesh }) => isMesh) ? shapes.filter(({ isMesh }) => isMesh) : shapes;
  const shown = SIDES.map(() => 0);
  for (const shape of judged) addShown(shape, SAMPLES.faces / judged.length, shown);
  return SIDES.find((_, index) => shown[index] >= ENOUGH * Math.max(...shown)) ?? SIDES[0];
}

function posesIn(scene: Object3D, clip: AnimationClip): Box3[] {
  const mixer = new AnimationMixer(scene);
  mixer.clipAction(clip).play();
  const poses = Array.from({ length: SAMPLES.poses }, (_, at) => {
    mixer.setTime((at * clip.duration) / SAMPLES.poses);
    return new Box3().setFromPoints(sampleOf(scene, SAMPLES.vertices));
  });
  mixer.stopAllAction().uncacheRoot(scene);
  return poses.filter((pose) => diagonalOf(pose) > 0 && diagonalOf(pose) < Infinity);
}

/** What to frame at rest and while a clip plays. That is one box, unless the clip takes the model far away. */
export function framesFor(
  scene: Object3D,
  rest: Box3,
  clip: AnimationClip | undefined,
): { rest: Box3; playing: Box3 } {
  const poses = clip ? posesIn(scene, clip) : [];
  if (!poses.length) return { rest, playing: rest };
  const fits = (box: Box3): boolean => diagonalOf(box) <= TOO_WIDE * Math.max(...poses.map(diagonalOf));
  const moving = poses.reduce((all, pose) => all.union(pose), new Box3());
  const both = moving.clone().union(rest);
  if (fits(both) && diagonalOf(both) <= TOO_WIDE * diagonalOf(rest)) return { rest: both, playing: both };
  return { rest, playing: fits(moving) ? moving : poses[0] };
}
