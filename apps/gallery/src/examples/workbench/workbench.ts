import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { applyProps, NgtCanvas } from 'ngt3d';
import type { NgtsTransformEvent, NgtsTransformMode } from 'ngt3d/extras';
import type { Object3D } from 'three';
import { Bench } from './bench';

@Component({
  selector: 'app-workbench',
  imports: [Bench, FormsModule, NgtCanvas],
  template: `
    <ngt-canvas
      label="Three blocks on a grid"
      frameloop="demand"
      hits="nearest"
      flat
      (pointerMissed)="selected.set(null)"
    >
      <app-bench
        *canvasContent
        [(selected)]="selected"
        [mode]="mode()"
        [orthographic]="orthographic()"
        (edited)="remember($event)"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <p>
        <span>Selected</span><output>{{ selected()?.name ?? 'nothing' }}</output>
      </p>
      <label>
        <span>Handles</span>
        <select [(ngModel)]="mode">
          <option value="translate">Move</option>
          <option value="rotate">Turn</option>
          <option value="scale">Scale</option>
        </select>
      </label>
      <label><span>Orthographic</span><input type="checkbox" [(ngModel)]="orthographic" /></label>
      <p>
        <button type="button" (click)="bench()?.bounds()?.frame()">Show all</button>
        <button type="button" [disabled]="edits().length === 0" (click)="undo()">Undo</button>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Workbench {
  protected readonly bench = viewChild(Bench);
  protected readonly selected = signal<Object3D | null>(null);
  protected readonly mode = signal<NgtsTransformMode>('translate');
  protected readonly orthographic = signal(false);
  protected readonly edits = signal<NgtsTransformEvent[]>([]);

  protected remember(edit: NgtsTransformEvent): void {
    if (!edit.cancelled) this.edits.update((edits) => [...edits, edit]);
  }

  protected undo(): void {
    const edit = this.edits().at(-1);
    if (edit) applyProps(edit.object, edit.from);
    this.edits.update((edits) => edits.slice(0, -1));
  }
}
