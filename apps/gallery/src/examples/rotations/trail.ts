import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type Quaternion, Vector3 } from 'three';

const STEPS = 24;

/** Dots along the way that the aircraft's nose takes. */
@Component({
  selector: 'app-trail',
  imports: [NGT_ELEMENTS],
  template: `
    @for (dot of dots(); track $index) {
      <ngt-mesh [position]="dot">
        <ngt-sphere-geometry [args]="[0.035, 8, 6]" />
        <ngt-mesh-basic-material color="#ffc933" />
      </ngt-mesh>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Trail {
  /** The pose at each progress from 0 to 1. */
  readonly poseAt = input.required<(progress: number) => Quaternion>();

  protected readonly dots = computed(() =>
    Array.from({ length: STEPS + 1 }, (_, step) =>
      new Vector3(0, 0, 1.3).applyQuaternion(this.poseAt()(step / STEPS)),
    ),
  );
}
