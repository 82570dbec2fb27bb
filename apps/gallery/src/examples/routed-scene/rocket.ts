import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

@Component({
  selector: 'app-rocket',
  imports: [NGT_ELEMENTS],
  template: `
    <!-- This goes where the outlet stands: on the floor. -->
    <ngt-mesh>
      <ngt-ring-geometry [args]="[2.3, 2.42, 64, 1, 3.4, 2.6]" />
      <ngt-mesh-basic-material color="#ffc933" />
    </ngt-mesh>

    <!-- This goes to the turntable, and still leaves with the route. -->
    <ngt-group *parent="'turntable'" [position.x]="1">
      <ngt-mesh [position.y]="1">
        <ngt-cylinder-geometry [args]="[0.35, 0.35, 1.4]" />
        <ngt-mesh-standard-material color="white" />
      </ngt-mesh>
      <ngt-mesh [position.y]="2.05">
        <ngt-cone-geometry [args]="[0.35, 0.7]" />
        <ngt-mesh-standard-material color="#ff5d5d" />
      </ngt-mesh>
      @for (angle of [0.5, 2.6, 4.7]; track angle) {
        <ngt-group [rotation.y]="angle">
          <ngt-mesh [position]="[0.4, 0.45, 0]">
            <ngt-cone-geometry [args]="[0.2, 0.9]" />
            <ngt-mesh-standard-material color="#ff5d5d" />
          </ngt-mesh>
        </ngt-group>
      }
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Rocket {}
