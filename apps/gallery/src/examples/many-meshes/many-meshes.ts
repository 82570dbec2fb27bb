import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { NgtBatch } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { City } from './city';
import { Flight, type FrameCost } from './flight';

const COUNTS = [100, 300, 1000, 3000, 10_000, 30_000, 100_000];

@Component({
  selector: 'app-many-meshes',
  imports: [City, Flight, FormsModule, NGT_ELEMENTS, NgtBatch, NgtCanvas],
  template: `
    <ngt-canvas
      label="A round city of coloured towers"
      frameloop="demand"
      hits="nearest"
      liveHover
      flat
      [camera]="{ fov: 40, near: 1, far: 2000 }"
    >
      <ng-template canvasContent>
        <ngt-hemisphere-light [intensity]="1.4" groundColor="#223" />
        <ngt-directional-light [position]="[2, 3, 1]" [intensity]="1.8" />
        <app-flight [radius]="radius()" [playing]="playing()" (measured)="cost.set($event)" />
        @if (batched()) {
          <ngt-batch [static]="isStatic()"><app-city [count]="count()" [(hovered)]="hovered" /></ngt-batch>
        } @else {
          <app-city [count]="count()" [(hovered)]="hovered" />
        }
      </ng-template>
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Meshes</span>
        <input type="range" [max]="counts.length - 1" [(ngModel)]="step" [attr.aria-valuetext]="count()" />
        <samp>{{ count() }}</samp>
      </label>
      <fieldset aria-label="Switches">
        <label><input type="checkbox" [(ngModel)]="batched" />Batch</label>
        <label><input type="checkbox" [(ngModel)]="isStatic" [disabled]="!batched()" />Static</label>
        <label><input type="checkbox" [(ngModel)]="playing" />Play</label>
      </fieldset>
      <p>
        <span>Draw calls</span><samp>{{ cost().drawCalls }}</samp>
      </p>
      <p>
        <span>Frame, CPU</span><samp>{{ cost().milliseconds.toFixed(1) }} ms</samp>
      </p>
      <p>
        <span>Under pointer</span><samp>{{ hovered() ?? 'none' }}</samp>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ManyMeshes {
  protected readonly counts = COUNTS;
  protected readonly step = signal(2);
  protected readonly count = computed(() => COUNTS[this.step()]);
  protected readonly radius = computed(() => 0.8 * Math.sqrt(this.count()) + 3);
  protected readonly batched = signal(true);
  protected readonly isStatic = signal(true);
  protected readonly playing = signal(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  protected readonly hovered = signal<number | null>(null);
  protected readonly cost = signal<FrameCost>({ drawCalls: 0, milliseconds: 0 });
}
