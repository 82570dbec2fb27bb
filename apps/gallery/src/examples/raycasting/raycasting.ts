import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import type { Intersection } from 'three';
import { LAYER, layersOf } from './layers';
import { Targets } from './targets';

@Component({
  selector: 'app-raycasting',
  imports: [FormsModule, NgtCanvas, Targets],
  template: `
    <ngt-canvas
      label="Instances, a line and points, partly behind glass"
      frameloop="demand"
      hits="nearest"
      flat
      [camera]="{ fov: 30, position: [0, 0, 11] }"
      [raycaster]="raycaster()"
    >
      <app-targets *canvasContent [(hit)]="hit" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <fieldset>
        <legend>Layers that the ray sees</legend>
        @for (choice of choices; track choice.layer) {
          <label><input type="checkbox" [(ngModel)]="choice.seen" />{{ choice.label }}</label>
        }
      </fieldset>
      <label>
        <span>Threshold</span>
        <input type="range" min="0.05" max="0.5" step="0.05" [(ngModel)]="threshold" />
        <samp>{{ threshold() }}</samp>
      </label>
      <p>
        <span>Hit</span><output>{{ description() }}</output>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Raycasting {
  protected readonly choices = [
    { label: 'Instances', layer: LAYER.instances, seen: signal(true) },
    { label: 'Line', layer: LAYER.line, seen: signal(true) },
    { label: 'Points', layer: LAYER.points, seen: signal(true) },
    { label: 'Glass', layer: LAYER.glass, seen: signal(false) },
  ];
  /** Lines and points have no area: a ray hits them when it comes this close. */
  protected readonly threshold = signal(0.2);
  protected readonly hit = signal<Intersection | null>(null);

  protected readonly raycaster = computed(() => ({
    layers: layersOf(...this.choices.filter(({ seen }) => seen()).map(({ layer }) => layer)),
    params: { Line: { threshold: this.threshold() }, Points: { threshold: this.threshold() } },
  }));

  protected readonly description = computed(() => {
    const hit = this.hit();
    if (!hit) return 'nothing';
    if (hit.instanceId !== undefined) return `${hit.object.name}, instanceId ${hit.instanceId}`;
    return hit.index === undefined ? hit.object.name : `${hit.object.name}, index ${hit.index}`;
  });
}
