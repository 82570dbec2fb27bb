import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NgtRoutedScene } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { MathUtils } from 'three';

/** What stays while the routes come and go. */
@Component({
  selector: 'app-showroom',
  imports: [NGT_ELEMENTS, NgtRoutedScene],
  template: `
    <ngt-ambient-light [intensity]="0.9" />
    <ngt-directional-light [position]="[3, 5, 4]" [intensity]="2.2" />

    <!-- A route finds this group by its name. -->
    <ngt-group name="turntable" [rotation.y]="angle()">
      <ngt-mesh [position.y]="-0.1">
        <ngt-cylinder-geometry [args]="[2, 2, 0.2, 12]" />
        <ngt-mesh-standard-material color="#4a5368" flatShading />
      </ngt-mesh>
    </ngt-group>

    <ngt-group name="floor" [position.y]="-0.2" [rotation.x]="-quarterTurn">
      <ngt-routed-scene />
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Showroom {
  /** In degrees. */
  readonly turn = input(0);

  protected readonly quarterTurn = Math.PI / 2;
  protected readonly angle = computed(() => MathUtils.degToRad(this.turn()));
}
