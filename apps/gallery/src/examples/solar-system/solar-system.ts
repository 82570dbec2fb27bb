import { ChangeDetectionStrategy, Component, linkedSignal, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import type { Vector3 } from 'three';
import { type MoonPosition, Planets } from './planets';

@Component({
  selector: 'app-solar-system',
  imports: [FormsModule, NgtCanvas, Planets],
  template: `
    <ngt-canvas
      label="The Sun, Venus, the Earth and the Moon"
      [camera]="{ fov: 33, position: [0, 10, 11] }"
      [frameloop]="playing() ? 'always' : 'demand'"
    >
      <app-planets
        *canvasContent
        [(day)]="day"
        [playing]="playing()"
        [axes]="axes()"
        (moonMoved)="moon.set($event)"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Day</span>
        <input type="range" max="360" [(ngModel)]="day" />
        <samp>{{ day().toFixed() }}</samp>
      </label>
      <label><span>Play</span><input type="checkbox" [(ngModel)]="playing" /></label>
      <label><span>Local axes</span><input type="checkbox" [(ngModel)]="axes" /></label>
      @if (moon(); as moon) {
        <p>
          <span>Moon, local</span><samp>{{ format(moon.local) }}</samp>
        </p>
        <p>
          <span>From the Earth</span><samp>{{ format(moon.fromEarth) }}</samp>
        </p>
        <p>
          <span>Moon, world</span><samp>{{ format(moon.world) }}</samp>
        </p>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SolarSystem {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly day = signal(0);
  /** Off at first for a visitor who prefers reduced motion. */
  protected readonly playing = linkedSignal(() => !this.store().reducedMotion());
  protected readonly axes = signal(false);
  protected readonly moon = signal<MoonPosition | null>(null);

  protected format(position: Vector3): string {
    // Rounding first keeps a tiny negative number from showing as -0.00.
    return [...position].map((value) => (Math.round(value * 100) / 100).toFixed(2)).join(', ');
  }
}
