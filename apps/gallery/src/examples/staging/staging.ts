import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { Studio } from './studio';

@Component({
  selector: 'app-staging',
  imports: [FormsModule, NgtCanvas, Studio],
  template: `
    <ngt-canvas
      label="An orange television between a steel ball and a golden ring"
      frameloop="demand"
      [camera]="{ fov: 32, position: [1.5, 2.6, 7.6] }"
    >
      <app-studio *canvasContent [turn]="turn()" [blur]="blur()" [floating]="floating()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Lamps</span>
        <input type="range" min="-180" max="180" [(ngModel)]="turn" />
        <samp>{{ turn() }}°</samp>
      </label>
      <label>
        <span>Shadow blur</span>
        <input type="range" min="0" max="0.8" step="0.05" [(ngModel)]="blur" />
        <samp>{{ blur().toFixed(2) }}</samp>
      </label>
      <label><span>Float</span><input type="checkbox" [(ngModel)]="floating" /></label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Staging {
  protected readonly turn = signal(0);
  protected readonly blur = signal(0.3);
  protected readonly floating = signal(true);
}
