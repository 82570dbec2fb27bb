import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { injectMotion, NgtArgs, type NgtColor } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { assetResource, drawingOf, inputOf, isShown, type NgtDrawHook, NgtObjectPart } from 'ngt3d/kit';
import * as THREE from 'three';
import { type Drag, DragTool } from './drag-tool';
import { Polyline } from './polyline';
import { routeReader } from './route-reader';

/** A line through the points of a text file. Its content rides along it, on a marker with a handle to drag. */
@Component({
  selector: 'acme-route',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: `
    <ngt-primitive *args="[object]">
      <ngt-primitive *args="[marker]"><ng-content /></ngt-primitive>
    </ngt-primitive>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AcmeRoute extends NgtObjectPart<THREE.Line> {
  readonly url = input.required<string>();
  /** Where the marker glides to, from 0 at the first point to 1 at the last. */
  readonly at = model(0);
  readonly color = input<NgtColor>('orange');
  /** The radius of the handle, in units of the world. */
  readonly radius = input(0.2);

  readonly object = new THREE.Line(new THREE.BufferGeometry(), new THREE.LineBasicMaterial());
  protected readonly marker = new THREE.Group();
  private readonly paint = new THREE.MeshBasicMaterial({ depthTest: false });
  private readonly handle = new THREE.Mesh(new THREE.SphereGeometry(), this.paint);
  private readonly points = assetResource(this.url, routeReader);
  private polyline: Polyline | null = null;
  private goal = 0;
  /** Where the marker is now; null until a route's first frame. */
  private reached: number | null = null;

  constructor() {
    super();
    this.own(this.object.geometry, this.object.material, this.handle.geometry, this.paint);
    for (const material of [this.object.material, this.paint]) {
      this.bind(
        () => material,
        () => ({ color: this.color() }),
      );
    }
    this.track(() => this.handle.scale.setScalar(this.checks.positive('radius', this.radius())));
    this.track(() => (this.goal = Math.min(this.checks.notNegative('at', this.at()), 1)));

    const tool = new DragTool(this.handle, this.store.camera, () => this.beginDrag());
    this.track((onCleanup) => {
      this.marker.visible = this.handle.visible = false;
      if (this.points.error()) throw this.points.error();
      const points = this.points.value();
      if (!points) return;
      onCleanup(this.show(points));
      onCleanup(inputOf(this.store).addTool(tool));
      onCleanup(drawingOf(this.store).around('picture', this.drawHandle));
    });
    injectMotion(({ step }) => this.glide(step));
  }

  private show(points: readonly THREE.Vector3[]): () => void {
    const empty = this.object.geometry;
    const geometry = new THREE.BufferGeometry().setFromPoints([...points]);
    [this.object.geometry, this.polyline] = [geometry, new Polyline(points)];
    return () => {
      [this.object.geometry, this.polyline, this.reached] = [empty, null, null];
      geometry.dispose();
    };
  }

  /** Tells whether the marker is still on its way. */
  private glide(step: number): boolean {
    if (!this.polyline) return false;
    const next = THREE.MathUtils.damp(this.reached ?? this.goal, this.goal, 15, step);
    this.reached = Math.abs(next - this.goal) < 1e-4 ? this.goal : next;
    this.marker.position.copy(this.polyline.pointAt(this.reached));
    this.marker.visible = true;
    this.handle.visible = isShown(this.marker, this.store.snapshot.scene);
    this.marker.getWorldPosition(this.handle.position);
    this.handle.updateMatrixWorld();
    return this.reached !== this.goal;
  }

  private beginDrag(): Drag {
    const before = this.at();
    const moveTo = (at: number): void => this.stage.zone.run(() => this.at.set(at));
    return {
      follow: (ray) => {
        const local = ray.clone().applyMatrix4(this.object.matrixWorld.clone().invert());
        if (this.polyline) moveTo(this.polyline.fractionNearest(local));
      },
      undo: () => moveTo(before),
    };
  }

  /** The handle is in no scene. It goes over the finished picture, so nothing hides or mirrors it. */
  private readonly drawHandle: NgtDrawHook = (draw, _scene, camera) => {
    draw();
    const { gl } = this.store.snapshot;
    const { autoClear } = gl;
    gl.autoClear = false;
    gl.render(this.handle, camera);
    gl.autoClear = autoClear;
  };
}
