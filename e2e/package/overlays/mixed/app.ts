import { Component, signal } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { NgtsBillboard } from 'ngt3d/extras';
import { NodeDisc } from './node-disc';
import { SchemaRing } from './schema-ring';
import { TypedKnot } from './typed-knot';

@Component({
  selector: 'app-root',
  imports: [NGT_EFFECTS, NgtCanvas, NgtsBillboard, NodeDisc, SchemaRing, TypedKnot],
  template: `
    <ngt-canvas flat id="both" style="width: 400px; height: 400px">
      <ng-template canvasContent>
        <app-typed-knot (report)="report.set($event)" />
        <app-schema-ring (report)="report.set($event)" />
        <ngts-billboard />
        <ngtp-effects><ngtp-vignette enabled="false" /></ngtp-effects>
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
