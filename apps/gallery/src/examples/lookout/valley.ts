import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsPerspectiveCamera, NgtsPointerLockControls, NgtsSky } from 'ngt3d/extras';
import { Vector3 } from 'three';
import { Tree } from './tree';

const GOLDEN_ANGLE = 2.39996;

/** Places on a spiral, which look scattered from its middle. */
function scatter(count: number, from: number, step: number): Vector3[] {
  return Array.from({ length: count }, (_, index) =>
    new Vector3().setFromCylindricalCoords(from + index * step, index * GOLDEN_ANGLE, 0),
  );
}

@Component({
  selector: 'app-valley',
  imports: [NGT_ELEMENTS, NgtsPerspectiveCamera, NgtsPointerLockControls, NgtsSky, Tree],
  template: `
    <ngts-perspective-camera makeDefault [fov]="55" [position.y]="2" [lookAt]="[0, 3.6, -10]" />
    <ngts-pointer-lock-controls />

    <ngts-sky
      #sky
      [elevation]="elevation()"
      [azimuth]="32"
      [turbidity]="4"
      [rayleigh]="2.5"
      [mieCoefficient]="0.003"
    />
    <ngt-directional-light [position]="sky.sun()" color="#ffd9a8" [intensity]="8" />
    <ngt-hemisphere-light color="#e6ecff" groundColor="#8a9a6a" [intensity]="3.2 + 3 * sky.sun().y" />

    <ngt-fog *args="['#b9c4c4', 10, 380]" attach="fog" />

    <ngt-mesh [rotation.x]="-quarter">
      <ngt-circle-geometry [args]="[300]" />
      <ngt-mesh-lambert-material color="#93ad5c" />
    </ngt-mesh>
    @for (place of hills; track $index) {
      <ngt-mesh [position]="place" [scale]="[70, 26 + ($index % 4) * 9, 70]">
        <ngt-cone-geometry [args]="[1, 1, 6]" />
        <ngt-mesh-lambert-material color="#8b9cb8" flatShading />
      </ngt-mesh>
    }
    @for (place of trees; track $index) {
      <ngt-group [position]="place" [scale]="0.9 + ($index % 4) * 0.15">
        <app-tree [detail]="detail()" [marked]="marked()" />
      </ngt-group>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Valley {
  /** Of the sun, in degrees. */
  readonly elevation = input.required<number>();
  readonly detail = input.required<number>();
  readonly marked = input(false);

  protected readonly trees = scatter(70, 9, 0.7);
  protected readonly hills = scatter(26, 170, 2);
  protected readonly quarter = Math.PI / 2;
}
