import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectDial } from 'ngt3d/dial';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { Euler, MathUtils, Quaternion } from 'three';
import type { Exhibit } from './schemas';

@Component({
  selector: 'app-sculpture',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-ambient-light [intensity]="0.7" />
    <ngt-directional-light [position]="[2, 4, 5]" [intensity]="light.sun()" [color]="light.tint()" />

    @let it = exhibit();
    <ngt-group [position]="it.position">
      <ngt-mesh [rotation]="rotation()" [scale]="it.size">
        @switch (it.shape) {
          @case ('knot') {
            <ngt-torus-knot-geometry [args]="[0.8, 0.22, 160, 16, it.winding[0], it.winding[1]]" />
          }
          @case ('ring') {
            <ngt-torus-geometry [args]="[0.9, 0.35]" />
          }
          @case ('gem') {
            <ngt-icosahedron-geometry [args]="[1.2, 1]" />
          }
        }
        <ngt-mesh-standard-material
          *args="[{ flatShading: it.faceted }]"
          [color]="it.color"
          [roughness]="it.roughness"
          [wireframe]="it.wireframe"
        />
      </ngt-mesh>

      <ngt-group [quaternion]="orbit()">
        @for (color of it.moons.colors; track $index) {
          <ngt-group [rotation.y]="it.moons.phase + ($index / $count) * turn">
            <ngt-mesh [position.x]="1.8">
              <ngt-sphere-geometry [args]="[0.16]" />
              <ngt-mesh-standard-material [color]="color" />
            </ngt-mesh>
          </ngt-group>
        }
      </ngt-group>
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Sculpture {
  readonly exhibit = input.required<Exhibit>();

  /** These two appear in the floating panel, and are signals here. */
  protected readonly light = injectDial({ sun: { value: 2.5, min: 0, max: 6, step: 0.1 }, tint: '#fff' });

  protected readonly turn = 2 * Math.PI;
  protected readonly orbit = computed(() => new Quaternion(...this.exhibit().moons.orbit).normalize());
  /** The value of an `euler` control is in degrees. */
  protected readonly rotation = computed(() => {
    const [x, y, z] = this.exhibit().rotation.map(MathUtils.degToRad);
    return new Euler(x, y, z);
  });
}
