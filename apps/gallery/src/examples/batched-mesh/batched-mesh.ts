import { ChangeDetectionStrategy, Component, computed, signal, viewChild } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { Shapes } from './shapes';
import { CAPACITY } from './spiral';

@Component({
  selector: 'app-batched-mesh',
  imports: [DialRoot, NgtCanvas, Shapes],
  template: `
    <ngt-canvas
      label="A spiral of boxes, balls, cones and rings"
      frameloop="demand"
      hits="nearest"
      flat
      [camera]="{ fov: 40, position: [0, 0, 66] }"
      (keydown.arrowleft)="shapes()?.step(-1)"
      (keydown.arrowright)="shapes()?.step(1)"
    >
      <app-shapes
        *canvasContent
        [count]="dial.shapes()"
        [(hiddenIds)]="hiddenIds"
        (hovered)="hovered.set($event)"
        (drawn)="drawCalls.set($event)"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BatchedMeshExample {
  protected readonly hiddenIds = signal<readonly number[]>([]);
  protected readonly hovered = signal<number | undefined>(undefined);
  protected readonly drawCalls = signal(0);
  protected readonly shapes = viewChild(Shapes);

  protected readonly dial = injectDial({
    shapes: { value: CAPACITY, dtype: 'int', min: 0, max: CAPACITY },
    drawCalls: { value: this.drawCalls.asReadonly(), graph: false, label: 'Draw calls' },
    batchId: { value: computed(() => this.hovered() ?? 'none'), graph: false, label: 'batchId' },
    restore: {
      onClick: () => this.hiddenIds.set([]),
      label: computed(() => `Bring back ${this.hiddenIds().length} hidden`),
    },
  });
}
