import { ChangeDetectionStrategy, Component, computed, model } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type InstancedMesh, type Intersection, Matrix4 } from 'three';
import { LAYER, layersOf } from './layers';

/** Vertices from x = -3 to 3, which go up and down by turns. */
function zigzag(count: number, height: number): Float32Array {
  const vertices = Array.from({ length: count }, (_, index) => [
    (index / (count - 1)) * 6 - 3,
    index % 2 ? height : -height,
    0,
  ]);
  return new Float32Array(vertices.flat());
}

@Component({
  selector: 'app-targets',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-hemisphere-light *args="['white', '#333', 3.5]" />

    <!-- Events bubble, so one pair of handlers serves every target. -->
    <ngt-group (pointermove)="hit.set($event)" (pointerout)="hit.set(null)">
      <ngt-instanced-mesh
        *args="[undefined, undefined, 5]"
        name="instances"
        [layers]="layers.instances"
        [position.y]="1.7"
        (created)="lineUp($event)"
      >
        <ngt-icosahedron-geometry [args]="[0.5]" />
        <ngt-mesh-standard-material color="#4c8dff" />
      </ngt-instanced-mesh>

      <ngt-line name="line" [layers]="layers.line">
        <ngt-buffer-geometry>
          <ngt-buffer-attribute *args="[corners, 3]" attach="attributes.position" />
        </ngt-buffer-geometry>
        <ngt-line-basic-material color="#4fd66b" />
      </ngt-line>

      <ngt-points name="points" [layers]="layers.points" [position.y]="-1.7">
        <ngt-buffer-geometry>
          <ngt-buffer-attribute *args="[dots, 3]" attach="attributes.position" />
        </ngt-buffer-geometry>
        <ngt-points-material color="#ffc933" [size]="0.6" />
      </ngt-points>

      <ngt-mesh name="glass" [layers]="layers.glass" [position]="[2, 0, 0.6]">
        <ngt-plane-geometry [args]="[2.7, 4.6]" />
        <ngt-mesh-basic-material color="white" transparent [opacity]="0.12" />
      </ngt-mesh>
    </ngt-group>

    @if (point(); as point) {
      <ngt-mesh name="marker" [position]="point" [renderOrder]="1">
        <ngt-ring-geometry [args]="[0.12, 0.2]" />
        <ngt-mesh-basic-material color="#ff4fd8" transparent [depthTest]="false" />
      </ngt-mesh>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Targets {
  readonly hit = model<Intersection | null>(null);

  protected readonly point = computed(() => this.hit()?.point);
  protected readonly corners = zigzag(9, 0.4);
  protected readonly dots = zigzag(11, 0.25);
  protected readonly layers = {
    instances: layersOf(0, LAYER.instances),
    line: layersOf(0, LAYER.line),
    points: layersOf(0, LAYER.points),
    glass: layersOf(0, LAYER.glass),
  };

  protected lineUp(mesh: InstancedMesh): void {
    for (let index = 0; index < mesh.count; index++) {
      mesh.setMatrixAt(index, new Matrix4().makeRotationY(index).setPosition((index - 2) * 1.35, 0, 0));
    }
  }
}
