import {
  Box3,
  BoxGeometry,
  type Camera,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  type Object3D,
  Quaternion,
  Vector3,
  Vector4,
} from 'three';
import { Bounds } from './bounds';

/** The box of something that has no extent, such as a light. */
const TOKEN_SIZE = 0.25;
const PIXELS = 2;
/** A corner's bits are its sides on the three axes, and an edge joins two that differ in one. */
const EDGES = /* @__PURE__ */ [0, 1, 2, 3, 4, 5, 6, 7].flatMap((from) =>
  [1, 2, 4].flatMap((bit) => (from & bit ? [] : [[from, from | bit]])),
);

/** The edges of a box around an object and all that is in it, which turns as the object does. */
export class Outline {
  /** Thin bars, since a line is one pixel wide, and the wide ones differ between three's renderers. */
  readonly bars = new InstancedMesh(
    new BoxGeometry(),
    new MeshBasicMaterial({ color: '#ffb000', depthTest: false, depthWrite: false, toneMapped: false }),
    EDGES.length,
  );
  private readonly fit = new Matrix4();
  private readonly bounds = new Bounds();

  constructor() {
    this.bars.frustumCulled = false;
  }

  /** Visits all that is in the object, so it is not for every frame. It tells whether the box has changed. */
  measure(object: Object3D): boolean {
    const box = new Box3();
    const part = new Box3();
    const [toLocal, matrix] = [object.matrixWorld.clone().invert(), new Matrix4()];
    object.traverse((inner) => {
      const bounds = this.bounds.of(inner);
      if (!bounds) return;
      part.copy(bounds);
      box.union(
        inner === object ? part : part.applyMatrix4(matrix.multiplyMatrices(toLocal, inner.matrixWorld)),
      );
    });
    const { x, y, z } = box.isEmpty() ? new Vector3().setScalar(TOKEN_SIZE) : box.getSize(new Vector3());
    matrix.makeScale(x, y, z).setPosition(box.getCenter(new Vector3()));
    const changed = matrix.elements.some((value, index) => Math.abs(value - this.fit.elements[index]) > 1e-6);
    this.fit.copy(matrix);
    return changed;
  }

  /** Lays the bars along the box, for a picture that is `height` pixels high. */
  follow(object: Object3D, { projectionMatrix, matrixWorldInverse }: Camera, height: number): void {
    const box = new Matrix4().multiplyMatrices(object.matrixWorld, this.fit);
    const cornerAt = (bits: number): Vector3 =>
      new Vector3(bits & 1, (bits >> 1) & 1, bits >> 2).subScalar(0.5).applyMatrix4(box);
    EDGES.forEach((corners, index) => {
      const [from, to] = corners.map(cornerAt);
      const [middle, length] = [from.clone().lerp(to, 0.5), from.distanceTo(to)];
      const { w } = new Vector4(...middle).applyMatrix4(matrixWorldInverse).applyMatrix4(projectionMatrix);
      const width = Math.abs((2 * PIXELS * w) / projectionMatrix.elements[5] / height);
      const turn = new Quaternion().setFromUnitVectors(new Vector3(0, 0, 1), to.sub(from).normalize());
      this.bars.setMatrixAt(
        index,
        new Matrix4().compose(middle, turn, new Vector3(width, width, length + width)),
      );
    });
    this.bars.instanceMatrix.needsUpdate = true;
  }

  dispose(): void {
    for (const part of [this.bars, this.bars.geometry, this.bars.material]) part.dispose();
  }
}
