// three lets a line or a point reach one unit of its own, whatever that is on the screen. Here it is a few pixels.
import {
  type Intersection,
  type Line,
  Mesh,
  type Object3D,
  type Points,
  type PointsMaterial,
  type Raycaster,
  Sphere,
  Vector3,
} from 'three';
import { depthOf, pixelAt, type View } from './view';

/** In CSS pixels, beyond what is drawn. */
const REACH = 3;

/** The entries of a raycaster's `params` that the app has given. */
export const givenParameters = /* @__PURE__ */ new WeakSet<object>();

const [from, to, onRay, onLine] = /* @__PURE__ */ [0, 1, 2, 3].map(() => new Vector3());
const bounds = /* @__PURE__ */ new Sphere();

/** Adds the hits on a line or on points, unless the app has a threshold or a raycast for them. Says whether it did. */
export function raycastThin(
  object: Object3D,
  raycaster: Raycaster,
  view: View,
  hits: Intersection[],
): boolean {
  if ('isLineSegments2' in object) return raycastWide(object, raycaster, hits);
  const kind = 'isLine' in object ? 'Line' : 'isPoints' in object ? 'Points' : null;
  const parameters = kind && raycaster.params[kind];
  if (parameters?.threshold !== 1 || givenParameters.has(parameters) || !hasThreesRaycast(object))
    return false;
  const { geometry, matrixWorld, material, morphTargetInfluences } = object as Line;
  // Only its shader knows how large such a point is.
  if (kind === 'Points' && !('size' in material)) return false;
  const { index, attributes, drawRange } = geometry;
  if (!attributes['position']?.array) return true;
  const pixelsAt = (point: Vector3): number => REACH + sizeOf(object as Points, point, raycaster, view) / 2;
  const reachAt = (point: Vector3): number => Math.SQRT2 * pixelsAt(point) * pixelAt(point, raycaster, view);
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  bounds.copy(geometry.boundingSphere as Sphere).applyMatrix4(matrixWorld);
  bounds.radius += reachAt(
    raycaster.ray.at(raycaster.ray.origin.distanceTo(bounds.center) + bounds.radius, onRay),
  );
  // The bounds hold each morph target, but not several at once.
  if (!morphTargetInfluences && !raycaster.ray.intersectsSphere(bounds)) return true;

  const first = Math.max(0, drawRange.start);
  const end = Math.min((index ?? attributes['position']).count, drawRange.start + drawRange.count);
  const vertexAt = (at: number): number => index?.getX(at) ?? at;
  // Lines and points morph as a mesh does, but lack this method.
  const place = (at: number, into: Vector3): Vector3 =>
    Mesh.prototype.getVertexPosition.call(object, vertexAt(at), into).applyMatrix4(matrixWorld);
  const { ray, near, far } = raycaster;
  const last = kind === 'Points' || 'isLineLoop' in object ? end : end - 1;
  for (let at = first; at < last; at += 'isLineSegments' in object ? 2 : 1) {
    place(at, from);
    if (kind === 'Points') passPoint(onLine.copy(from), raycaster, view, onRay);
    // A segment of no length is not drawn.
    else if (place(at + 1 < end ? at + 1 : first, to).equals(from)) continue;
    else ray.distanceSqToSegment(from, to, onRay, onLine);
    const [gap, distance] = [onRay.distanceTo(onLine), ray.origin.distanceTo(onRay)];
    if (!(gap <= reachAt(onLine)) || distance < near || distance > far) continue;
    if (view.isFromCamera && pixelsBetween(onLine, onRay, raycaster, view) > pixelsAt(onLine)) continue;
    const hit = { object, distance, face: null, faceIndex: null, barycoord: null };
    if (kind === 'Line') hits.push({ ...hit, point: onLine.clone(), index: at });
    else hits.push({ ...hit, point: onRay.clone(), index: vertexAt(at), distanceToRay: gap });
  }
  return true;
}

/** Where a ray passes a point. That is drawn as a square that faces the camera, and so has one depth. */
function passPoint(point: Vector3, { ray, camera }: Raycaster, view: View, into: Vector3): void {
  if (!view.isFromCamera) return void ray.closestPointToPoint(point, into);
  const start = depthOf(ray.origin, camera);
  ray.at(Math.max(0, (depthOf(point, camera) - start) / (depthOf(ray.at(1, into), camera) - start)), into);
}

/** Along the axis on which they are farther apart, since a point is drawn as a square. */
function pixelsBetween(a: Vector3, b: Vector3, { camera }: Raycaster, { width, height }: View): number {
  const { x, y } = a.clone().project(camera).sub(b.clone().project(camera));
  return Math.max(Math.abs(x) * width, Math.abs(y) * height) / 2;
}

/** The side of a point's square, in pixels. */
function sizeOf({ isPoints, material }: Points, point: Vector3, { camera }: Raycaster, view: View): number {
  const { size = 0, sizeAttenuation } = isPoints ? (material as Partial<PointsMaterial>) : {};
  const shrinks = sizeAttenuation && view.isFromCamera && 'isPerspectiveCamera' in camera;
  return size && (shrinks ? (size * view.height) / 2 / depthOf(point, camera) : size);
}

/** three's wide lines are as thin to a ray as they are drawn. */
function raycastWide(object: Object3D, raycaster: Raycaster, hits: Intersection[]): boolean {
  const { params } = raycaster;
  const { worldUnits, linewidth = 1 } =
    (object as { material?: { worldUnits?: true; linewidth?: number } }).material ?? {};
  if (params.Line2 || worldUnits) return false;
  params.Line2 = { threshold: Math.max(0, 2 * REACH - linewidth) };
  try {
    object.raycast(raycaster, hits);
  } finally {
    delete params.Line2;
  }
  return true;
}

/** Importing the two classes would put them in every bundle. */
function hasThreesRaycast(object: object): boolean {
  let owner: object | null = object;
  while (owner && !Object.hasOwn(owner, 'raycast')) owner = Object.getPrototypeOf(owner);
  return !!owner && Object.hasOwn(owner, 'updateMorphTargets');
}
