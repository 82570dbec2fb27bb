import { ChangeDetectionStrategy, Component, linkedSignal, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { Ripples } from './ripples';

@Component({
  selector: 'app-shader-material',
  imports: [FormsModule, NgtCanvas, Ripples],
  template: `
    <ngt-canvas
      label="Ripples on a disc"
      [camera]="{ fov: 45 }"
      [frameloop]="playing() ? 'always' : 'demand'"
    >
      <app-ripples
        *canvasContent
        [height]="height()"
        [rings]="rings()"
        [color]="color()"
        [playing]="playing()"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Height</span>
        <input type="range" max="0.6" step="0.01" [(ngModel)]="height" />
        <samp>{{ height() }}</samp>
      </label>
      <label>
        <span>Rings</span>
        <input type="range" min="1" max="8" [(ngModel)]="rings" />
        <samp>{{ rings() }}</samp>
      </label>
      <label><span>Colour</span><input type="color" [(ngModel)]="color" /></label>
      <label><span>Play</span><input type="checkbox" [(ngModel)]="playing" /></label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShaderMaterialExample {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly height = signal(0.25);
  protected readonly rings = signal(4);
  protected readonly color = signal('#5ee6e6');
  /** Off at first for a visitor who prefers reduced motion. */
  protected readonly playing = linkedSignal(() => !this.store().reducedMotion());
}
