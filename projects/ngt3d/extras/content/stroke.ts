import { booleanAttribute, Directive, input } from '@angular/core';
import type { NgtBooleanInput, NgtColorInput, NgtNumberInput } from 'ngt3d/elements';
import { NgtPickablePart } from 'ngt3d/kit';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { numberOr } from '../base/inputs';

/** Line segments of real width, which WebGL's own lines lack. */
@Directive()
export abstract class Stroke extends NgtPickablePart<LineSegments2> {
  readonly object = new LineSegments2(new LineSegmentsGeometry().setPositions([]), new LineMaterial());

  readonly color = input<NgtColorInput>();
  /** In CSS pixels, or with `worldUnits` in units of the world. */
  readonly lineWidth = input<NgtNumberInput>();
  readonly worldUnits = input<NgtBooleanInput>();
  readonly dashed = input<NgtBooleanInput>();
  /** In local units, as are `gapSize` and `dashOffset`. */
  readonly dashSize = input<NgtNumberInput>();
  readonly gapSize = input<NgtNumberInput>();
  readonly dashOffset = input<NgtNumberInput>();
  readonly opacity = input(1, { transform: numberOr(1) });
  /** While false, it shows through whatever was drawn before it. */
  readonly depthTest = input(true, { transform: booleanAttribute });

  constructor() {
    super();
    const { object } = this;
    this.requireWebGL();
    this.bind(
      () => object.material,
      () => ({
        color: this.color(),
        linewidth: this.lineWidth(),
        worldUnits: this.worldUnits(),
        dashed: this.dashed(),
        dashSize: this.dashSize(),
        gapSize: this.gapSize(),
        dashOffset: this.dashOffset(),
        opacity: this.opacity(),
        transparent: this.opacity() < 1,
        depthTest: this.depthTest(),
      }),
    );
    // three learns the size only as it draws the line, and then takes that of the canvas, even in a texture.
    this.track(() => object.material.resolution.set(this.store.size.width(), this.store.size.height()));
    if (this.store.snapshot.previousRoot) object.onBeforeRender = () => undefined;
    this.own(object.material);
    this.onGone(() => object.geometry.dispose());
  }

  /** Shows these segments: six numbers each, for the places and the colours of both ends. */
  protected setSegments(positions: Float32Array | number[], colors?: number[]): void {
    const { object } = this;
    // three remembers how many segments a geometry had when it was first drawn.
    object.geometry.dispose();
    object.geometry = new LineSegmentsGeometry().setPositions(positions);
    if (colors) object.geometry.setColors(colors);
    object.computeLineDistances();
    if (object.material.vertexColors === !!colors) return;
    object.material.vertexColors = !!colors;
    object.material.needsUpdate = true;
  }
}
