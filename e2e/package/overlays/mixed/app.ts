import { Component, signal } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { NgtsBillboard } from 'ngt3d/extras';
import { NodeDisc } from './node-disc';
import { SchemaRing } from './schema-ring';
import { TypedKnot } from './typed-knot';

@Component({
  selector: 'app-root',
  imports: [NgtCanvas, NgtsBillboard, NodeDisc, SchemaRing, TypedKnot],
  template: `
    <ngt-canvas flat id="both" style="width: 400px; height: 400px">
      <ng-template canvasContent>
        <app-typed-knot (report)="report.set($event)" />
        <app-schema-ring (report)="report.set($event)" />
        <ngts-billboard />
      </ng-template>
    </ngt-canvas>
    <output>{{ report() }}</output>
    @defer (on interaction) {
      <app-node-disc />
    } @placeholder {
      <button>WebGPU</button>
    }
  `,
})
export class App {
  protected readonly report = signal('');
}
