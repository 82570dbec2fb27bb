import { ChangeDetectionStrategy, Component, computed, linkedSignal, signal, viewChild } from '@angular/core';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import type { Vector3 } from 'three';
import { type MoonPosition, Planets } from './planets';

@Component({
  selector: 'app-solar-system',
  imports: [DialRoot, NgtCanvas, Planets],
  template: `
    <ngt-canvas
      label="The Sun, Venus, the Earth and the Moon"
      [camera]="{ fov: 33, position: [0, 10, 11] }"
      [frameloop]="dial.play() ? 'always' : 'demand'"
    >
      <app-planets
        *canvasContent
        [(day)]="dial.day"
        [playing]="dial.play()"
        [axes]="dial.axes()"
        (moonMoved)="moon.set($event)"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SolarSystem {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly moon = signal<MoonPosition | null>(null);
  protected readonly dial = injectDial({
    day: { value: 0, min: 0, max: 360, step: 1 },
    // Off at first for a visitor who prefers reduced motion.
    play: linkedSignal(() => !this.store().reducedMotion()),
    axes: { value: false, label: 'Local axes' },
    local: { value: computed(() => format(this.moon()?.local)), label: 'Moon, local' },
    fromEarth: { value: computed(() => format(this.moon()?.fromEarth)), label: 'From the Earth' },
    world: { value: computed(() => format(this.moon()?.world)), label: 'Moon, world' },
  });
}

function format(position: Vector3 | undefined): string {
  // Rounding first keeps a tiny negative number from showing as -0.00.
  return [...(position ?? [])].map((value) => (Math.round(value * 100) / 100).toFixed(2)).join(', ');
}
