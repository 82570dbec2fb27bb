import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas, type NgtCameraParameters } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { Euler, type EulerOrder, MathUtils, Quaternion } from 'three';
import { Aircraft } from './aircraft';
import { Gimbal } from './gimbal';
import { Trail } from './trail';

@Component({
  selector: 'app-rotations',
  imports: [Aircraft, FormsModule, Gimbal, NGT_ELEMENTS, NgtCanvas, Trail],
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

    <div class="controls">
      <label>
        <span>Progress</span>
        <input type="range" max="1" step="0.01" [(ngModel)]="progress" />
        <samp>{{ progress() }}</samp>
      </label>
      @for (angle of angles; track angle.axis) {
        <label>
          <span>{{ angle.axis }} ({{ angle.ring }})</span>
          <input type="range" min="-180" max="180" step="5" [(ngModel)]="angle.degrees" />
          <samp>{{ angle.degrees() }}°</samp>
        </label>
      }
      <label>
        <span>Order</span>
        <select [(ngModel)]="order">
          @for (option of orders; track option) {
            <option>{{ option }}</option>
          }
        </select>
      </label>
      <button type="button" (click)="lock()">Show gimbal lock</button>
      <output>
        @if (locked()) {
          Locked: {{ order()[0] }} and {{ order()[2] }} turn about the same axis.
        } @else {
          Free: the rings have three distinct axes.
        }
      </output>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Rotations {
  protected readonly camera: NgtCameraParameters = { fov: 40, position: [4, 3, 5.5] };
  protected readonly orders: EulerOrder[] = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX'];

  protected readonly order = signal<EulerOrder>('XYZ');
  protected readonly progress = signal(1);
  protected readonly angles = [
    { axis: 'X', ring: 'red', degrees: signal(-130) },
    { axis: 'Y', ring: 'green', degrees: signal(120) },
    { axis: 'Z', ring: 'blue', degrees: signal(100) },
  ];

  /** Scales each angle on its own, which makes a detour. */
  protected readonly byAngles = (progress: number): Quaternion =>
    new Quaternion().setFromEuler(this.eulerAt(progress));
  /** Turns about one axis, at a steady rate. */
  protected readonly bySlerp = (progress: number): Quaternion =>
    new Quaternion().slerp(this.byAngles(1), progress);

  protected readonly euler = computed(() => this.eulerAt(this.progress()));
  protected readonly quaternion = computed(() => this.bySlerp(this.progress()));

  private readonly middle = computed(() => this.angles['XYZ'.indexOf(this.order()[1])].degrees);
  protected readonly locked = computed(
    () => Math.abs(Math.abs(this.middle()() * this.progress()) - 90) < 0.5,
  );

  protected lock(): void {
    this.progress.set(1);
    this.middle().set(90);
  }

  private eulerAt(progress: number): Euler {
    const [x, y, z] = this.angles.map(({ degrees }) => MathUtils.degToRad(degrees()) * progress);
    return new Euler(x, y, z, this.order());
  }
}
