import { Component, output } from '@angular/core';
import { injectStore } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtOrbitControlsElement } from './orbit-controls-element';

/** `build.setup.ts` generates the directive of the controls. */
@Component({
  selector: 'app-typed-knot',
  imports: [NGT_ELEMENTS, NgtOrbitControlsElement],
  template: `
    <ngt-mesh #knot [position.x]="-2" (click)="report.emit(knot.geometry.type)">
      <ngt-torus-knot-geometry />
      <ngt-mesh-basic-material color="#ff0000" />
    </ngt-mesh>
    <ngt-orbit-controls
      *args="[store.camera(), store.gl().domElement]"
      #controls
      [maxAzimuthAngle]="0.5"
      minAzimuthAngle="-0.5"
      (end)="report.emit($event.type + ' at ' + controls.getAzimuthalAngle().toFixed(2))"
    />
  `,
})
export class TypedKnot {
  readonly report = output<string>();
  protected readonly store = injectStore();
}
