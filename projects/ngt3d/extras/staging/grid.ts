import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { type NgtColorInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart } from 'ngt3d/kit';
import {
  type Camera,
  type Intersection,
  Mesh,
  Plane,
  PlaneGeometry,
  type Raycaster,
  type ShaderMaterial,
  type Vector2,
  Vector3,
} from 'three';
import { scenery } from '../base/extent';
import { numberOr, valueOr } from '../base/inputs';
import { OBJECT_TEMPLATE } from '../base/templates';
import { createGridMaterial } from './grid-material';
import { type GroundSize, sidesOf } from './ground';

/** A grid on the ground, whose lines stay crisp at any distance. */
@Component({
  selector: 'ngts-grid',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsGrid extends NgtPickablePart<Mesh<PlaneGeometry, ShaderMaterial>> {
  readonly object = new Mesh(new PlaneGeometry(), createGridMaterial());

  /** The ground that it covers. */
  readonly size = input(20, { transform: valueOr<GroundSize>(20) });
  /** Has no `size`, but reaches `fadeDistance` from the camera, wherever that goes. */
  readonly infiniteGrid = input(false, { transform: booleanAttribute });
  /** The distance between the fine lines. */
  readonly cellSize = input(1, { transform: numberOr(1) });
  /** In CSS pixels; 0 for no such lines. */
  readonly cellThickness = input(1, { transform: numberOr(1) });
  readonly cellColor = input<NgtColorInput>('#70757f');
  /** The distance between the bold lines. */
  readonly sectionSize = input(5, { transform: numberOr(5) });
  readonly sectionThickness = input(1.5, { transform: numberOr(1.5) });
  readonly sectionColor = input<NgtColorInput>('#4d8fd6');
  /** Where it has faded away: this far from its middle, or if it is infinite, from below the camera. */
  readonly fadeDistance = input(100, { transform: numberOr(100) });
  /** 0 does not fade, and higher numbers fade sooner. */
  readonly fadeStrength = input(1, { transform: numberOr(1) });

  private readonly uniforms = this.object.material.uniforms;

  constructor() {
    super();
    const { object } = this;
    this.requireWebGL();
    scenery.add(object);
    object.frustumCulled = false;
    // As the ground, it is behind whatever else is transparent.
    object.renderOrder = -1;
    object.raycast = (raycaster, hits) => this.intersect(raycaster, hits);
    object.onBeforeRender = (_, __, camera) => this.keepBelow(camera);
    this.own(object.geometry, object.material);
    this.bind(
      () => this.uniforms,
      () =>
        Object.fromEntries(Object.entries(this.values()).map(([name, value]) => [`${name}.value`, value])),
    );
  }

  private values(): object {
    const { checks } = this;
    const fadeDistance = checks.positive('fadeDistance', this.fadeDistance());
    return {
      size: this.infiniteGrid() ? 2 * fadeDistance : sidesOf(this.size(), checks),
      cellSize: checks.positive('cellSize', this.cellSize()),
      cellThickness: checks.notNegative('cellThickness', this.cellThickness()),
      cellColor: this.cellColor(),
      sectionSize: checks.positive('sectionSize', this.sectionSize()),
      sectionThickness: checks.notNegative('sectionThickness', this.sectionThickness()),
      sectionColor: this.sectionColor(),
      fadeDistance,
      fadeStrength: checks.notNegative('fadeStrength', this.fadeStrength()),
      pixelRatio: this.store.viewport.dpr(),
    };
  }

  private keepBelow(camera: Camera): void {
    const below = new Vector3();
    if (this.infiniteGrid()) this.object.worldToLocal(below.setFromMatrixPosition(camera.matrixWorld));
    (this.uniforms['middle'].value as Vector2).set(below.x, below.z);
  }

  /** Its geometry gets its size only in the shader, so three's own test would miss it. */
  private intersect({ ray, near, far }: Raycaster, hits: Intersection[]): void {
    const { object } = this;
    const ground = new Plane(new Vector3(0, 1, 0)).applyMatrix4(object.matrixWorld);
    const point = ray.intersectPlane(ground, new Vector3());
    if (!point) return;
    const [size, middle]: Vector2[] = [this.uniforms['size'].value, this.uniforms['middle'].value];
    const { x, z } = object.worldToLocal(point.clone());
    const inside = Math.abs(x - middle.x) <= size.x / 2 && Math.abs(z - middle.y) <= size.y / 2;
    const distance = ray.origin.distanceTo(point);
    if (inside && distance >= near && distance <= far) hits.push({ object, point, distance });
  }
}
