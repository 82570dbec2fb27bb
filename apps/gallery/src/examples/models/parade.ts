import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsGLTF } from 'ngt3d/extras';
import { Robot, type RobotClip } from './robot';

@Component({
  selector: 'app-parade',
  imports: [NGT_ELEMENTS, NgtsGLTF, Robot],
  template: `
    <ngt-hemisphere-light groundColor="#3a4a70" [intensity]="1.6" />
    <ngt-directional-light [position]="[3, 5, 4]" [intensity]="2.4" />

    <!-- Three skeletons, and one request. -->
    <app-robot [position]="[0, 0, 0.4]" [clip]="clip()" [speed]="speed()" />
    @for (side of [-1, 1]; track side) {
      <ngts-gltf
        [src]="src()"
        [position]="[side * 1.45, 0, -0.3]"
        [rotation.y]="side * -0.45"
        [scale]="0.75"
        [clip]="side < 0 ? 'Walk' : 'Idle'"
        [speed]="speed()"
        (loaded)="failed.set(false)"
        (failed)="failed.set(true)"
      >
        <ngt-mesh [position.y]="-0.04">
          <ngt-cylinder-geometry [args]="[0.7, 0.7, 0.08, 48]" />
          <ngt-mesh-lambert-material [color]="failed() ? '#d33' : '#34466e'" />
        </ngt-mesh>
      </ngts-gltf>
    }
    <ngt-mesh [position]="[0, -0.04, 0.4]">
      <ngt-cylinder-geometry [args]="[0.7, 0.7, 0.08, 48]" />
      <ngt-mesh-lambert-material color="#34466e" />
    </ngt-mesh>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Parade {
  readonly src = input.required<string>();
  readonly clip = input.required<RobotClip>();
  readonly speed = input.required<number>();

  protected readonly failed = signal(false);
}
