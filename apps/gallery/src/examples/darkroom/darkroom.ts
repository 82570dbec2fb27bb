import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsOrbitControls } from 'ngt3d/extras';
import { HALFTONE } from './halftone';

@Component({
  selector: 'app-darkroom',
  imports: [FormsModule, NGT_EFFECTS, NGT_ELEMENTS, NgtCanvas, NgtsOrbitControls],
  template: `
    <ngt-canvas
      label="A red knot between two balls, as a print"
      frameloop="demand"
      [camera]="{ fov: 35, position: [0, 1, 8] }"
    >
      <ng-template canvasContent>
        <ngts-orbit-controls [enablePan]="false" [dampingFactor]="0.2" />
        <ngt-color *args="['#fffff0']" attach="background" />
        <ngt-hemisphere-light groundColor="#223" [intensity]="1.5" />
        <ngt-directional-light [position]="[-2, 3, 3]" [intensity]="3" />
        <ngt-mesh>
          <ngt-torus-knot-geometry [args]="[1, 0.38, 96, 16]" />
          <ngt-mesh-phong-material color="#f0402c" [shininess]="80" />
        </ngt-mesh>
        @for (color of ['#1e90d8', '#f5b800']; track color) {
          <ngt-mesh [position]="[4.6 * $index - 2.3, 1.8 * $index - 0.9, 0]">
            <ngt-sphere-geometry [args]="[0.65]" />
            <ngt-mesh-phong-material [color]="color" />
          </ngt-mesh>
        }

        <ngtp-effects>
          @if (printed()) {
            <ngtp-effect [fragment]="halftone" [uniforms]="{ rows: rows() }" />
          }
          <ngtp-lut [src]="toner() && 'luts/' + toner() + '.cube'" />
        </ngtp-effects>
      </ng-template>
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <fieldset aria-label="Toner">
        <label><input type="radio" name="toner" value="" [(ngModel)]="toner" />Colour</label>
        <label><input type="radio" name="toner" value="sepia" [(ngModel)]="toner" />Sepia</label>
        <label><input type="radio" name="toner" value="cyanotype" [(ngModel)]="toner" />Cyanotype</label>
      </fieldset>
      <label><span>Halftone</span><input type="checkbox" [(ngModel)]="printed" /></label>
      <label>
        <span>Rows of dots</span>
        <input type="range" min="20" max="120" [(ngModel)]="rows" [disabled]="!printed()" />
        <samp>{{ rows() }}</samp>
      </label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Darkroom {
  protected readonly halftone = HALFTONE;
  protected readonly toner = signal('');
  protected readonly printed = signal(true);
  protected readonly rows = signal(56);
}
