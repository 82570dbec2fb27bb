import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

@Component({
  selector: 'app-knot',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh>
      <ngt-ring-geometry [args]="[2.3, 2.42, 64, 1, 3.4, 2.6]" />
      <ngt-mesh-basic-material color="#5ee6e6" />
    </ngt-mesh>

    <ngt-mesh *parent="'turntable'" [position]="[0.7, 1.1, 0]">
      <ngt-torus-knot-geometry [args]="[0.6, 0.2, 128, 16]" />
      <ngt-mesh-standard-material color="#4fd66b" [roughness]="0.35" />
    </ngt-mesh>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Knot {}
