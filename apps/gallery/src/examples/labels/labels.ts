import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { CITIES } from './cities';
import { Globe } from './globe';

@Component({
  selector: 'app-labels',
  imports: [FormsModule, Globe, NgtCanvas],
  template: `
    <ngt-canvas
      label="A globe with routes between six cities"
      frameloop="demand"
      flat
      [camera]="{ fov: 35, position: [-1.9, 1.4, 3.6] }"
    >
      <app-globe *canvasContent [(home)]="home" [lineWidth]="lineWidth()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <p>
        <span>Routes from</span><output>{{ home().name }}</output>
      </p>
      <label>
        <span>Line width</span>
        <input type="range" min="1" max="12" [(ngModel)]="lineWidth" />
        <samp>{{ lineWidth() }} px</samp>
      </label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Labels {
  protected readonly home = signal(CITIES[0]);
  protected readonly lineWidth = signal(3);
}
