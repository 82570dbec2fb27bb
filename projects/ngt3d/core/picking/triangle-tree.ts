import { Box3, BufferAttribute, BufferGeometry, type Ray } from 'three';
import { MeshBVH } from 'three-mesh-bvh';

/** One step of building takes a few milliseconds. */
const TRIANGLES_PER_STEP = 8192;
/** Of a box's size and distance, so that rounding loses no triangle on its edge. */
const PADDING = 1e-6;

/** Finds the triangles near a ray. It is a tree for each run of triangles, so that it can be built in steps. */
export class TriangleTree {
  private readonly runs: MeshBVH[] = [];

  constructor(private readonly geometry: BufferGeometry) {}

  /** Takes in the next run, and says whether that was the last. */
  grow(): boolean {
    const { index, attributes } = this.geometry;
    const total = Math.floor((index ?? attributes['position']).count / 3);
    const first = this.runs.length * TRIANGLES_PER_STEP;
    const corners = new Uint32Array(Math.min(TRIANGLES_PER_STEP, total - first) * 3);
    for (let at = 0; at < corners.length; at++)
      corners[at] = index ? index.getX(first * 3 + at) : first * 3 + at;
    const run = new BufferGeometry().setAttribute('position', attributes['position']);
    run.setIndex(new BufferAttribute(corners, 1));
    this.runs.push(new MeshBVH(run, { indirect: true, setBoundingBox: false, verbose: false }));
    return first + TRIANGLES_PER_STEP >= total;
  }

  /** The numbers of the triangles whose boxes a ray meets, in order. */
  near(ray: Ray): number[] {
    const triangles: number[] = [];
    const padded = new Box3();
    const reach = ray.origin.length();
    this.runs.forEach((run, number) => {
      run.shapecast({
        intersectsBounds: (box) =>
          ray.intersectsBox(padded.copy(box).expandByScalar((box.min.distanceTo(box.max) + reach) * PADDING)),
        intersectsRange: (offset, count) => {
          for (let at = offset; at < offset + count; at++) {
            triangles.push(number * TRIANGLES_PER_STEP + run.resolveTriangleIndex(at));
          }
          return false;
        },
      });
    });
    return triangles.sort((a, b) => a - b);
  }
}
