import { Component, CUSTOM_ELEMENTS_SCHEMA, output } from '@angular/core';
import { extend } from 'ngt3d';
import { Mesh, MeshBasicMaterial, RingGeometry } from 'three';

// No directive in this app brings RingGeometry.
extend({ Mesh, MeshBasicMaterial, RingGeometry });

@Component({
  selector: 'app-schema-ring',
  template: `
    <ngt-mesh #ring [position.x]="2" (click)="report.emit(ring.geometry.type)">
      <ngt-ring-geometry />
      <ngt-mesh-basic-material color="#0000ff" />
    </ngt-mesh>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class SchemaRing {
  readonly report = output<string>();
}
