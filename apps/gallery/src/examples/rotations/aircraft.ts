import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

/** A small aircraft whose nose points along z. */
@Component({
  selector: 'app-aircraft',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh name="body" [position.z]="0.2" [rotation.x]="quarterTurn">
      <ngt-cone-geometry [args]="[0.22, 1.9]" />
      <ngt-mesh-standard-material color="white" />
    </ngt-mesh>
    <ngt-mesh name="wings" [position.z]="-0.1">
      <ngt-box-geometry [args]="[1.8, 0.05, 0.45]" />
      <ngt-mesh-standard-material color="white" />
    </ngt-mesh>
    <ngt-mesh name="fin" [position]="[0, 0.35, -0.6]">
      <ngt-box-geometry [args]="[0.05, 0.45, 0.3]" />
      <ngt-mesh-standard-material color="white" />
    </ngt-mesh>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Aircraft {
  protected readonly quarterTurn = Math.PI / 2;
}
