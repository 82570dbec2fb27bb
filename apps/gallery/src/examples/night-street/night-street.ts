import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { Street } from './street';

@Component({
  selector: 'app-night-street',
  imports: [FormsModule, NGT_EFFECTS, NgtCanvas, Street],
  template: `
    <ngt-canvas
      label="A row of shops at night, with neon signs and a string of lanterns"
      frameloop="demand"
      hits="nearest"
      [camera]="{ fov: 38, position: [6.5, 2.2, 6.5] }"
    >
      <ng-template canvasContent>
        <app-street #street [(shop)]="shop" />
        <ngtp-effects>
          <ngtp-ambient-occlusion [enabled]="occlusion()" [radius]="0.7" />
          <ngtp-depth-of-field [enabled]="lens()" [focus]="street.picked()" [range]="3" [blur]="6" />
          <ngtp-bloom [enabled]="bloom()" [intensity]="glow()" />
          <ngtp-outline [enabled]="outline()" [objects]="street.picked()" color="white" [width]="2" />
          <!-- These three only recolour a pixel, so they share the pass of the one before. -->
          <ngtp-color-grade [enabled]="grade()" [temperature]="0.3" [exposure]="0.4" [saturation]="1.2" />
          <ngtp-vignette [enabled]="vignette()" [intensity]="0.6" />
          <ngtp-noise [enabled]="noise()" />
        </ngtp-effects>
      </ng-template>
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <fieldset aria-label="Effects">
        <label><input type="checkbox" [(ngModel)]="occlusion" />Occlusion</label>
        <label><input type="checkbox" [(ngModel)]="lens" />Depth of field</label>
        <label><input type="checkbox" [(ngModel)]="bloom" />Bloom</label>
        <label><input type="checkbox" [(ngModel)]="outline" />Outline</label>
        <label><input type="checkbox" [(ngModel)]="grade" />Grade</label>
        <label><input type="checkbox" [(ngModel)]="vignette" />Vignette</label>
        <label><input type="checkbox" [(ngModel)]="noise" />Noise</label>
      </fieldset>
      <label>
        <span>Glow</span>
        <input type="range" max="3" step="0.1" [(ngModel)]="glow" [disabled]="!bloom()" />
        <samp>{{ glow().toFixed(1) }}</samp>
      </label>
      <p>
        <span>In focus</span><samp>{{ shop() }}</samp>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NightStreet {
  protected readonly shop = signal('Noodle bar');
  protected readonly glow = signal(1.4);
  protected readonly occlusion = signal(true);
  protected readonly lens = signal(true);
  protected readonly bloom = signal(true);
  protected readonly outline = signal(true);
  protected readonly grade = signal(true);
  protected readonly vignette = signal(true);
  protected readonly noise = signal(false);
}
