import { Component, signal } from '@angular/core';
import { addAfterEffect, NgtCanvas } from 'ngt3d';
import { AcmeRoute } from 'ngt3d-route';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsOrbitControls } from 'ngt3d/extras';

/** A unit is 50 pixels. A blue wall hides the right half of the route. The page is long enough to scroll. */
@Component({
  selector: 'app-add-on',
  imports: [NGT_ELEMENTS, NgtCanvas, NgtsOrbitControls, AcmeRoute],
  template: `
    <ngt-canvas flat orthographic frameloop="demand" [camera]="{ zoom: 50, position: [0, 0, 10] }">
      <ng-template canvasContent>
        <ngt-color *args="['black']" attach="background" />
        <acme-route color="red" [url]="url()" [radius]="0.3" [(at)]="at">
          <ngt-mesh [position.y]="0.6">
            <ngt-plane-geometry *args="[0.4, 0.4]" />
            <ngt-mesh-basic-material color="lime" />
          </ngt-mesh>
        </acme-route>
        <ngt-mesh [position]="[2, 0, 1]">
          <ngt-plane-geometry *args="[4, 0.8]" />
          <ngt-mesh-basic-material color="blue" />
        </ngt-mesh>
        @if (orbit()) {
          <ngts-orbit-controls />
        }
      </ng-template>
    </ngt-canvas>
    <output>{{ at().toFixed(2) }}</output>
    <button (click)="at.set(1)">To the end</button>
    <button (click)="orbit.set(true)">Orbit</button>
    <input #field aria-label="URL" (change)="url.set(field.value)" />
  `,
  styles: `
    :host {
      display: block;
      height: 3000px;
    }
    ngt-canvas {
      width: 400px;
      height: 200px;
    }
  `,
})
export class AddOn {
  protected readonly url = signal('route.txt');
  protected readonly at = signal(0);
  protected readonly orbit = signal(false);

  constructor() {
    let frames = 0;
    addAfterEffect(() => (document.body.dataset['frames'] = String(++frames)));
  }
}
