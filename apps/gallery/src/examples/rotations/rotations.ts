import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { NgtCanvas, type NgtCameraParameters } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { Euler, MathUtils, Quaternion } from 'three';
import { Aircraft } from './aircraft';
import { Gimbal } from './gimbal';
import { Trail } from './trail';

const ANGLE = { dtype: 'number-deg', min: -180, max: 180, step: 5 };

@Component({
  selector: 'app-rotations',
  imports: [Aircraft, DialRoot, Gimbal, NGT_ELEMENTS, NgtCanvas, Trail],
  template: `
    <div class="side-by-side">
      <figure>
        <ngt-canvas
          label="An aircraft in three nested rings, and the detour that its nose takes"
          frameloop="demand"
          flat
          [camera]="camera"
        >
          <ng-template canvasContent>
            <ngt-hemisphere-light *args="['white', '#555', 3]" />
            <app-trail [poseAt]="byAngles" />
            <app-gimbal [euler]="euler()" [depth]="0">
              <app-gimbal [euler]="euler()" [depth]="1">
                <app-gimbal [euler]="euler()" [depth]="2">
                  <app-aircraft />
                </app-gimbal>
              </app-gimbal>
            </app-gimbal>
          </ng-template>
          <p *canvasFallback>This example needs WebGL.</p>
        </ngt-canvas>
        <figcaption>Euler angles</figcaption>
      </figure>
      <figure>
        <ngt-canvas
          label="The same aircraft, and the single arc that its nose takes"
          frameloop="demand"
          flat
          [camera]="camera"
        >
          <ng-template canvasContent>
            <ngt-hemisphere-light *args="['white', '#555', 3]" />
            <app-trail [poseAt]="bySlerp" />
            <ngt-group [quaternion]="quaternion()"><app-aircraft /></ngt-group>
          </ng-template>
          <p *canvasFallback>This example needs WebGL.</p>
        </ngt-canvas>
        <figcaption>Quaternion slerp</figcaption>
      </figure>
    </div>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Rotations {
  protected readonly camera: NgtCameraParameters = { fov: 40, position: [4, 3, 5.5] };

  private readonly dial = injectDial({
    progress: { value: 1, min: 0, max: 1, step: 0.01 },
    X: { ...ANGLE, value: -130, label: 'X (red)' },
    Y: { ...ANGLE, value: 120, label: 'Y (green)' },
    Z: { ...ANGLE, value: 100, label: 'Z (blue)' },
    order: { options: ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX'] },
    rings: computed((): string => this.describe()),
    lock: { onClick: (): void => this.lock(), label: 'Show gimbal lock' },
  });

  /** Scales each angle on its own, which makes a detour. */
  protected readonly byAngles = (progress: number): Quaternion =>
    new Quaternion().setFromEuler(this.eulerAt(progress));
  /** Turns about one axis, at a steady rate. */
  protected readonly bySlerp = (progress: number): Quaternion =>
    new Quaternion().slerp(this.byAngles(1), progress);

  protected readonly euler = computed(() => this.eulerAt(this.dial.progress()));
  protected readonly quaternion = computed(() => this.bySlerp(this.dial.progress()));

  /** The angle of the middle ring. */
  private readonly middle = computed(() => this.dial[this.dial.order()[1] as 'X' | 'Y' | 'Z']);

  private lock(): void {
    this.dial.progress.set(1);
    this.middle().set(90);
  }

  private describe(): string {
    const [outer, , inner] = this.dial.order();
    return Math.abs(Math.abs(this.middle()() * this.dial.progress()) - 90) < 0.5
      ? `Locked: ${outer} and ${inner} turn about the same axis.`
      : 'Free: they have three distinct axes.';
  }

  private eulerAt(progress: number): Euler {
    const { X, Y, Z, order } = this.dial;
    const [x, y, z] = [X, Y, Z].map((degrees) => MathUtils.degToRad(degrees()) * progress);
    return new Euler(x, y, z, order());
  }
}
