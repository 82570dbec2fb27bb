import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectBeforeRender, is, NgtArgs } from 'ngt3d';
import { type NgtColorInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { type BufferAttribute, type BufferGeometry, EdgesGeometry, type Mesh } from 'three';
import { numberOr } from '../base/inputs';
import { OBJECT_TEMPLATE } from '../base/templates';
import { Stroke } from './stroke';

/**
 * An edge lies in the faces that meet there, which would cover part of its width. This brings it nearer to the
 * camera by a little more than that width, along the line of sight, so that it stays in place on the screen.
 */
const LIFT = /* glsl */ `
  #ifndef WORLD_UNITS
    float lift = 2.0 * (linewidth + 1.0) / (resolution.y * projectionMatrix[1][1]);
    if (isPerspectiveMatrix(projectionMatrix)) {
      start.xyz *= 1.0 - lift;
      end.xyz *= 1.0 - lift;
    } else {
      start.z += lift;
      end.z += lift;
    }
  #endif
`;

/** Outlines the creases of the mesh that it is in. */
@Component({
  selector: 'ngts-edges',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsEdges extends Stroke {
  /** The geometry to outline: its parent's, unless given. */
  readonly geometry = input<BufferGeometry | null>();
  /** The least angle between two faces that makes an edge, in degrees. */
  readonly threshold = input(15, { transform: numberOr(15) });
  override readonly color = input<NgtColorInput>('black');

  private tracedFrom: unknown[] = [];

  constructor() {
    super();
    // Otherwise a handler on the mesh would hear of each event twice.
    this.object.raycast = () => undefined;
    const { material } = this.object;
    material.vertexShader = material.vertexShader.replace(/vec4 end = modelViewMatrix[^;]+;/, `$&${LIFT}`);
    this.track(() => void [this.geometry(), this.threshold()]);
    injectBeforeRender(() => this.trace());
  }

  /** No signal tells when a mesh gets another geometry, or its vertices change; but a frame follows both. */
  private trace(): void {
    const parent = this.object.parent as Partial<Mesh> | null;
    if (!parent) return;
    const geometry = this.geometry() ?? parent.geometry;
    if (!geometry && this.geometry() === undefined)
      throw this.checks.error('belongs inside a mesh, or needs a [geometry].');
    const position = geometry?.getAttribute('position') as BufferAttribute | undefined;
    const source = [position, position?.version, geometry?.index, geometry?.index?.version, this.threshold()];
    if (is.equ(source, this.tracedFrom)) return;
    this.tracedFrom = source;
    const edges =
      position && new EdgesGeometry(geometry, this.checks.notNegative('threshold', this.threshold()));
    this.setSegments((edges?.getAttribute('position').array as Float32Array | undefined) ?? []);
  }
}
