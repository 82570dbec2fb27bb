import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { NgtCanvas } from 'ngt3d/dom';

@Component({
  selector: 'app-root',
  imports: [NgtCanvas],
  template: `
    <ngt-canvas flat style="width: 400px; height: 400px">
      <ng-template canvasContent>
        <ngt-mesh
          #mesh
          [position.z]="2"
          (click)="report.set(mesh.geometry.type + ' at z = ' + $event.point.z.toFixed(1))"
        >
          <ngt-circle-geometry />
          <ngt-mesh-basic-material color="#ff00ff" />
        </ngt-mesh>
      </ng-template>
    </ngt-canvas>
    <output>{{ report() }}</output>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class App {
  protected readonly report = signal('');
}
