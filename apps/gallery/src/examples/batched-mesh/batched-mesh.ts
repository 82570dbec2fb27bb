import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { Shapes } from './shapes';
import { CAPACITY } from './spiral';

@Component({
  selector: 'app-batched-mesh',
  imports: [FormsModule, NgtCanvas, Shapes],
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
        [count]="count()"
        [(hiddenIds)]="hiddenIds"
        (hovered)="hovered.set($event)"
        (drawn)="drawCalls.set($event)"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Shapes</span>
        <input type="range" [max]="capacity" [(ngModel)]="count" />
        <samp>{{ count() }}</samp>
      </label>
      <p>
        <span>Draw calls</span><samp>{{ drawCalls() }}</samp>
      </p>
      <p>
        <span>batchId</span><samp>{{ hovered() ?? 'none' }}</samp>
      </p>
      <button type="button" (click)="hiddenIds.set([])">Bring back {{ hiddenIds().length }} hidden</button>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BatchedMeshExample {
  protected readonly capacity = CAPACITY;
  protected readonly count = signal(CAPACITY);
  protected readonly hiddenIds = signal<readonly number[]>([]);
  protected readonly hovered = signal<number | undefined>(undefined);
  protected readonly drawCalls = signal(0);
  protected readonly shapes = viewChild(Shapes);
}
