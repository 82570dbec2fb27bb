import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type Euler, Quaternion, Vector3 } from 'three';

/** A torus lies around z; `lie` turns it to lie around the axis. */
const AXES = {
  x: { direction: new Vector3(1, 0, 0), color: '#ff5d5d', lie: [0, Math.PI / 2, 0] },
  y: { direction: new Vector3(0, 1, 0), color: '#4fd66b', lie: [Math.PI / 2, 0, 0] },
  z: { direction: new Vector3(0, 0, 1), color: '#4c8dff', lie: [0, 0, 0] },
} as const;

/** One of the three turns of an Euler rotation, drawn as a ring around its axis. Its content turns with it. */
@Component({
  selector: 'app-gimbal',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-group [quaternion]="turn()">
      <ngt-mesh [rotation]="axis().lie">
        <ngt-torus-geometry [args]="[1.9 - depth() * 0.15, 0.03, 8, 96]" />
        <ngt-mesh-basic-material [color]="axis().color" />
      </ngt-mesh>
      <ng-content />
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Gimbal {
  readonly euler = input.required<Euler>();
  /** Its place in the Euler's order: 0 is the outermost turn. */
  readonly depth = input.required<number>();

  private readonly name = computed(() => this.euler().order[this.depth()].toLowerCase() as keyof typeof AXES);
  protected readonly axis = computed(() => AXES[this.name()]);
  protected readonly turn = computed(() =>
    new Quaternion().setFromAxisAngle(this.axis().direction, this.euler()[this.name()]),
  );
}
