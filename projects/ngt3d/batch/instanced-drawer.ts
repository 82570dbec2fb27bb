import { Box3, type Camera, Frustum, InstancedBufferAttribute, InstancedMesh, Matrix4, Sphere } from 'three';
import { BOUNDS, type Bucket, COLOR, STRIDE } from './bucket';
import { Drawer, fits, roomFor } from './drawer';
import type { Look } from './looks';
import type { Lot } from './lots';

const frustum = /* @__PURE__ */ new Frustum();
const view = /* @__PURE__ */ new Matrix4();

/**
 * Draws equal meshes as instances. Those in view come first, so the camera draws only them, and a shadow or a
 * mirror draws all.
 */
export class InstancedDrawer extends Drawer {
  private mesh: InstancedMesh | null = null;
  private bucket!: Bucket;
  private stale = true;
  private camera: Camera | null = null;
  private readonly culledFor = new Matrix4();
  private inView = 0;

  /** `onNodes`: a node renderer uploads a buffer once a frame, and older ones fix the count in the shader. */
  constructor(
    look: Look,
    private readonly onNodes: boolean,
  ) {
    super(look);
  }

  suits([bucket, second]: Lot): boolean {
    return !second && bucket.shape === this.bucket.shape && bucket.look.type === this.material.constructor;
  }

  override cull(camera: Camera): void {
    const mesh = this.mesh as InstancedMesh;
    this.camera = camera;
    view.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(mesh.matrixWorld);
    if (!this.stale && view.equals(this.culledFor)) return;
    this.culledFor.copy(view);
    frustum.setFromProjectionMatrix(view, undefined, camera.reversedDepth);
    const { center, radius } = mesh.boundingSphere as Sphere;
    const culls = mesh.frustumCulled && !this.onNodes && !('isArrayCamera' in camera);
    const isWhole = !culls || frustum.planes.every((plane) => plane.distanceToPoint(center) >= radius);
    if (this.stale || !isWhole) this.write(mesh, isWhole);
    else this.inView = this.bucket.count;
    this.stale = false;
  }

  dispose(): void {
    this.mesh?.dispose();
    this.mesh = null;
  }

  protected fill([bucket]: Lot): InstancedMesh {
    if (this.mesh && !fits(bucket.count, this.mesh.instanceMatrix.count)) this.dispose();
    const changed = bucket.changed || bucket !== this.bucket || !this.mesh;
    const mesh = (this.mesh ??= this.createMesh(bucket));
    this.bucket = bucket;
    this.stale ||= changed;
    mesh.frustumCulled = bucket.manner.frustumCulled;
    if (changed) enclose(bucket, mesh.boundingSphere as Sphere);
    return mesh;
  }

  private createMesh({ shape, count }: Bucket): InstancedMesh {
    const capacity = roomFor(count);
    const mesh = new InstancedMesh(shape.geometry, this.material, capacity);
    mesh.instanceColor = new InstancedBufferAttribute(new Float32Array(capacity * 3), 3);
    mesh.boundingSphere = new Sphere();
    if (this.onNodes) return mesh;
    mesh.onBeforeShadow = () => void (mesh.count = this.bucket.count);
    mesh.onBeforeRender = (_renderer, _scene, camera) => {
      mesh.count = camera === this.camera ? this.inView : this.bucket.count;
    };
    return mesh;
  }

  private write({ instanceMatrix, instanceColor }: InstancedMesh, isWhole: boolean): void {
    const { records, count } = this.bucket;
    const [matrices, colors] = [instanceMatrix.array, (instanceColor as InstancedBufferAttribute).array];
    let front = 0;
    let back = count;
    for (let at = 0; at < count * STRIDE; at += STRIDE) {
      const slot = isWhole || isInFrustum(records, at + BOUNDS) ? front++ : --back;
      for (let index = 0; index < 16; index++) matrices[slot * 16 + index] = records[at + index];
      for (let index = 0; index < 3; index++) colors[slot * 3 + index] = records[at + COLOR + index];
    }
    // A node renderer draws the spare instances too, each as one point.
    if (this.onNodes)
      for (let at = count * 16; at < matrices.length; at++) matrices[at] = at % 16 === 15 ? 1 : 0;
    this.inView = front;
    instanceMatrix.needsUpdate = (instanceColor as InstancedBufferAttribute).needsUpdate = true;
  }
}

function isInFrustum(records: Float32Array, at: number): boolean {
  for (const { normal, constant } of frustum.planes) {
    const distance =
      normal.x * records[at] + normal.y * records[at + 1] + normal.z * records[at + 2] + constant;
    if (distance < -records[at + 3]) return false;
  }
  return true;
}

function enclose({ records, count }: Bucket, sphere: Sphere): void {
  const box = new Box3();
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = BOUNDS; at < count * STRIDE; at += STRIDE) {
      // A comparison, unlike `Math.min`, passes over one mesh whose place is NaN.
      if (records[at + axis] - records[at + 3] < low) low = records[at + axis] - records[at + 3];
      if (records[at + axis] + records[at + 3] > high) high = records[at + axis] + records[at + 3];
    }
    box.min.setComponent(axis, low);
    box.max.setComponent(axis, high);
  }
  box.getBoundingSphere(sphere);
}
