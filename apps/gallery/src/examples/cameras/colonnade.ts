import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { MathUtils } from 'three';

/** Two rows of pillars, all of the same size. */
@Component({
  selector: 'app-colonnade',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-ambient-light [intensity]="1.2" />
    <ngt-directional-light [position]="[2, 5, 3]" [intensity]="2" />

    <ngt-group [rotation]="[0.5, angle(), 0]">
      <ngt-mesh [position.y]="-0.55">
        <ngt-box-geometry [args]="[3, 0.1, 5]" />
        <ngt-mesh-standard-material color="#3a4254" />
      </ngt-mesh>
      @for (color of colors; track color; let row = $index) {
        @for (x of [-1, 1]; track x) {
          <ngt-mesh [position]="[x, 0, 2 - row]">
            <ngt-box-geometry [args]="[0.35, 1, 0.35]" />
            <ngt-mesh-standard-material [color]="color" />
          </ngt-mesh>
        }
      }
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Colonnade {
  /** In degrees. */
  readonly turn = input(0);

  protected readonly colors = ['#ff5d5d', '#ffc933', '#4fd66b', '#5ee6e6', '#4c6dff'];
  protected readonly angle = computed(() => MathUtils.degToRad(this.turn()));
}
