import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_MOTION } from 'ngt3d/motion';

/** A wheel scrolls in jumps. The transitions smooth those, and let each stage fall away. */
@Component({
  selector: 'app-rocket',
  imports: [NGT_ELEMENTS, NGT_MOTION],
  template: `
    <ngt-color attach="background" transition [r]="0.16 * air()" [g]="0.4 * air()" [b]="0.02 + 0.8 * air()" />
    <ngt-hemisphere-light groundColor="#35507a" [intensity]="1.6" />
    <ngt-directional-light [position]="[4, 3, 5]" [intensity]="2.4" />

    <ngt-mesh transition [position]="[0, -32.4 - 5 * progress(), -14 * progress()]">
      <ngt-icosahedron-geometry [args]="[30, 12]" />
      <ngt-mesh-standard-material transition flatShading [color]="stage() ? '#2f6fc0' : '#5f9e57'" />
    </ngt-mesh>

    <ngt-group
      transition
      [position.x]="1.2"
      [rotation.z]="-1.2 * progress() * progress()"
      [scale]="1 + 0.5 * progress()"
    >
      <ngt-group transition [rotation.y]="6 * progress()" [position.y]="-0.75 * stage()">
        @if (stage() < 1) {
          <ngt-group [position.y]="-1.3" [transition]="slowly" [enter]="away" [leave]="away">
            <ngt-mesh>
              <ngt-cylinder-geometry [args]="[0.4, 0.45, 1.8, 24]" />
              <ngt-mesh-standard-material color="#f2f2f2" />
            </ngt-mesh>
            @for (angle of [0, 1.57]; track angle) {
              <ngt-mesh [position.y]="-0.6" [rotation.y]="angle" [scale]="[1, 1, 0.06]">
                <ngt-cone-geometry [args]="[1, 1, 4]" />
                <ngt-mesh-standard-material color="#e5484d" />
              </ngt-mesh>
            }
          </ngt-group>
        }
        @if (stage() < 2) {
          <ngt-mesh [position.y]="0.25" [transition]="slowly" [enter]="away" [leave]="away">
            <ngt-cylinder-geometry [args]="[0.4, 0.4, 1.3, 8]" />
            <ngt-mesh-standard-material color="#ff9f43" flatShading />
          </ngt-mesh>
        }
        <ngt-group [position.y]="1.4">
          <ngt-mesh>
            <ngt-cone-geometry [args]="[0.4, 1, 24]" />
            <ngt-mesh-standard-material color="#f2f2f2" />
          </ngt-mesh>
          @if (stage() === 2) {
            <ngt-mesh [position.y]="-0.3" [enter]="{ 'scale.x': 0 }" [leave]="{ 'scale.x': 0 }">
              <ngt-box-geometry [args]="[2.8, 0.36, 0.03]" />
              <ngt-mesh-standard-material color="#ffd166" />
            </ngt-mesh>
          }
        </ngt-group>
      </ngt-group>
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Rocket {
  /** From 0 on the ground to 1 in orbit. */
  readonly progress = input.required<number>();

  protected readonly stage = computed(() => Math.round(2 * this.progress()));
  protected readonly air = computed(() => (1 - this.progress()) ** 3);
  protected readonly slowly = { stiffness: 20 };
  protected readonly away = { 'position.y': -6, 'rotation.x': 1.5, scale: 0 };
}
