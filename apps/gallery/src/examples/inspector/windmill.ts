import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

/** The inspector shows the names, and that this component declared them. */
@Component({
  selector: 'app-windmill',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-group [name]="name()" [position]="position()" [scale]="size()">
      <ngt-mesh name="Tower" castShadow receiveShadow [position.y]="1">
        <ngt-cylinder-geometry [args]="[0.45, 0.75, 2, 8]" />
        <ngt-mesh-standard-material color="#f3ead8" flatShading />
      </ngt-mesh>
      <ngt-mesh name="Roof" castShadow [position.y]="2.35">
        <ngt-cone-geometry [args]="[0.62, 0.7, 8]" />
        <ngt-mesh-standard-material [color]="color()" flatShading />
      </ngt-mesh>
      <ngt-group name="Sails" [position]="[0, 1.95, 0.7]" [rotation.z]="size() * 4">
        @for (quarter of [0, 1, 2, 3]; track quarter) {
          <ngt-group [name]="'Arm ' + (quarter + 1)" [rotation.z]="quarter * quarterTurn">
            <ngt-mesh name="Sail" castShadow [position]="[0.12, 0.72, 0]">
              <ngt-box-geometry [args]="[0.3, 1.3, 0.04]" />
              <ngt-mesh-standard-material color="#8a6240" />
            </ngt-mesh>
          </ngt-group>
        }
      </ngt-group>
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Windmill {
  readonly name = input.required<string>();
  readonly color = input.required<string>();
  readonly position = input.required<[number, number, number]>();
  readonly size = input(1);

  protected readonly quarterTurn = Math.PI / 2;
}
