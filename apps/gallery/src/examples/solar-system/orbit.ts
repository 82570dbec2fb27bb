import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

/** Carries its content around the origin of whatever it stands in. */
@Component({
  selector: 'app-orbit',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh [rotation.x]="quarterTurn">
      <ngt-torus-geometry [args]="[radius(), 0.012, 6, 96]" />
      <ngt-mesh-basic-material color="#5a6273" />
    </ngt-mesh>

    <!-- The outer group turns, and the inner one rides on it like the tip of a clock's hand. -->
    <ngt-group [rotation.y]="angle()">
      <ngt-group [position.x]="radius()">
        <ng-content />
        @if (axes()) {
          <ngt-axes-helper *args="[0.7]" />
        }
      </ngt-group>
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Orbit {
  readonly radius = input.required<number>();
  readonly turns = input.required<number>();
  readonly axes = input(false);

  protected readonly quarterTurn = Math.PI / 2;
  protected readonly angle = computed(() => this.turns() * 2 * Math.PI);
}
