import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import type { Intersection } from 'three';
import { LAYER, layersOf } from './layers';
import { Targets } from './targets';

@Component({
  selector: 'app-raycasting',
  imports: [DialRoot, NgtCanvas, Targets],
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

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Raycasting {
  protected readonly hit = signal<Intersection | null>(null);

  private readonly seen = injectDial(
    { instances: true, line: true, points: true, glass: false },
    { group: 'Layers that the ray sees' },
  );
  private readonly dial = injectDial({
    // Lines and points have no area: a ray hits them when it comes this close.
    threshold: { value: 0.2, min: 0.05, max: 0.5, step: 0.05 },
    hit: computed(() => describe(this.hit())),
  });

  protected readonly raycaster = computed(() => {
    const names = (['instances', 'line', 'points', 'glass'] as const).filter((name) => this.seen[name]());
    const reach = { threshold: this.dial.threshold() };
    return { layers: layersOf(...names.map((name) => LAYER[name])), params: { Line: reach, Points: reach } };
  });
}

function describe(hit: Intersection | null): string {
  if (!hit) return 'nothing';
  if (hit.instanceId !== undefined) return `${hit.object.name}, instanceId ${hit.instanceId}`;
  return hit.index === undefined ? hit.object.name : `${hit.object.name}, index ${hit.index}`;
}
