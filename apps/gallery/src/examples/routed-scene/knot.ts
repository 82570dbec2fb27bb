import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { extend, NgtArgs, NgtParent } from 'ngt3d';
import { Mesh, MeshBasicMaterial, MeshStandardMaterial, RingGeometry, TorusKnotGeometry } from 'three';

extend({ Mesh, MeshBasicMaterial, MeshStandardMaterial, RingGeometry, TorusKnotGeometry });

@Component({
  selector: 'app-knot',
  imports: [NgtArgs, NgtParent],
  template: `
    <ngt-mesh>
      <ngt-ring-geometry *args="[2.3, 2.42, 64, 1, 3.4, 2.6]" />
      <ngt-mesh-basic-material color="#5ee6e6" />
    </ngt-mesh>

    <ngt-mesh *parent="'turntable'" [position]="[0.7, 1.1, 0]">
      <ngt-torus-knot-geometry *args="[0.6, 0.2, 128, 16]" />
      <ngt-mesh-standard-material color="#4fd66b" [roughness]="0.35" />
    </ngt-mesh>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Knot {}
