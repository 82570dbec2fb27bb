import { type Camera, Frustum, Matrix4, Vector3, WebGPUCoordinateSystem } from 'three';

/** How much wider than the view a region is, so that it serves while the camera moves a little. */
const WIDER = 1.25;
/** The same for moving, as a share of the distance to what is in view. */
const SLACK = 0.05;
const SAMPLES = 512;
const GOLDEN = 0.618033988749895;

/** What a camera sees, in the space of a mesh. */
export class Sight {
  readonly matrix = new Matrix4().multiplyScalar(0);
  /** Four at one end and four at the other, in turn. */
  readonly corners = Array.from({ length: 8 }, () => new Vector3());
  private readonly latest = new Matrix4();

  constructor(readonly camera: Camera) {}

  /** Says whether the camera or the mesh has moved since the last look. */
  look(matrixWorld: Matrix4): boolean {
    const { camera, latest } = this;
    latest.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(matrixWorld);
    if (latest.equals(this.matrix)) return false;
    this.matrix.copy(latest);
    latest.invert();
    const front = camera.reversedDepth || camera.coordinateSystem === WebGPUCoordinateSystem ? 0 : -1;
    this.corners.forEach((corner, at) =>
      corner.set(at & 4 ? 1 : -1, at & 2 ? 1 : -1, at & 1 ? 1 : front).applyMatrix4(latest),
    );
    return true;
  }
}

/** A frustum somewhat larger than a sight, and the test of instances against it. */
export class Region {
  /** Four numbers each, with the inside positive. */
  private readonly planes = new Float64Array(24);

  /** `reach` is how far the geometry extends from its origin. */
  constructor(
    { matrix, camera, corners }: Sight,
    private readonly matrices: Float32Array,
    private readonly count: number,
    readonly reach: number,
  ) {
    const wider = new Matrix4().makeScale(1 / WIDER, 1 / WIDER, 1).multiply(matrix);
    const { planes } = new Frustum().setFromProjectionMatrix(
      wider,
      camera.coordinateSystem,
      camera.reversedDepth,
    );
    planes.forEach(({ normal, constant }, at) => this.planes.set([...normal, constant], at * 4));
    const [near, far] = camera.reversedDepth ? [1, 0] : [0, 1];
    const depth = corners[near].distanceTo(corners[far]);
    const seen = this.sample().map((index) => new Vector3().fromArray(matrices, index * 16 + 12));
    const distances = seen.map((place) => place.distanceTo(corners[near])).sort((a, b) => a - b);
    const slack = SLACK * (distances[distances.length >> 1] ?? depth * SLACK);
    for (let plane = 0; plane < 6; plane++) this.planes[plane * 4 + 3] += slack;
    // The far corners swing out as the camera turns.
    this.planes[4 * 4 + 3] += (depth * (WIDER - 1)) / 2;
  }

  covers({ corners }: Sight): boolean {
    const { planes } = this;
    for (const { x, y, z } of corners) {
      for (let at = 0; at < 24; at += 4)
        if (!(planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3] >= 0)) return false;
    }
    return true;
  }

  /** Whether an instance is drawn, and may reach into the region. */
  holds(index: number): boolean {
    const { planes, matrices: m } = this;
    const from = index * 16;
    const scale = Math.max(
      m[from] * m[from] + m[from + 1] * m[from + 1] + m[from + 2] * m[from + 2],
      m[from + 4] * m[from + 4] + m[from + 5] * m[from + 5] + m[from + 6] * m[from + 6],
      m[from + 8] * m[from + 8] + m[from + 9] * m[from + 9] + m[from + 10] * m[from + 10],
    );
    if (scale === 0) return false;
    const least = -this.reach * Math.sqrt(scale);
    const x = m[from + 12];
    const y = m[from + 13];
    const z = m[from + 14];
    for (let at = 0; at < 24; at += 4)
      if (planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3] < least) return false;
    return true;
  }

  /** About how many instances it holds. */
  estimate(): number {
    return (this.sample().length / SAMPLES) * this.count;
  }

  /** The instances that it holds, in order; or null, if they are more than `limit`. */
  select(limit: number): Uint32Array | null {
    const held = new Uint32Array(limit);
    let length = 0;
    for (let index = 0; index < this.count; index++) {
      if (!this.holds(index)) continue;
      if (length === held.length) return null;
      held[length++] = index;
    }
    return held.subarray(0, length);
  }

  /** Even steps would fall in with the rows of a grid. */
  private sample(): number[] {
    const held: number[] = [];
    for (let at = 0; at < SAMPLES; at++) {
      const index = Math.floor(((at + ((at * GOLDEN) % 1)) * this.count) / SAMPLES);
      if (this.holds(index)) held.push(index);
    }
    return held;
  }
}
