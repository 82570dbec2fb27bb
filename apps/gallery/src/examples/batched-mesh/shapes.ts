import {
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  effect,
  type ElementRef,
  inject,
  input,
  model,
  output,
  viewChild,
} from '@angular/core';
import { addAfterEffect, extend, injectStore, NgtArgs } from 'ngt3d';
import { AmbientLight, BatchedMesh, DirectionalLight, MeshLambertMaterial } from 'three';
import { BATCH_ARGS, CAPACITY, fillWithSpiral } from './spiral';

extend({ AmbientLight, BatchedMesh, DirectionalLight, MeshLambertMaterial });

@Component({
  selector: 'app-shapes',
  imports: [NgtArgs],
  template: `
    <ngt-ambient-light [intensity]="0.9" />
    <ngt-directional-light [position]="[2, 4, 5]" [intensity]="2.4" />

    <ngt-batched-mesh
      #batch
      *args="batchArgs"
      (created)="fill($event)"
      (pointerover)="hovered.emit($event.batchId)"
      (pointerout)="hovered.emit(undefined)"
      (click)="hide($event.batchId)"
    >
      <ngt-mesh-lambert-material />
    </ngt-batched-mesh>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shapes {
  readonly count = input.required<number>();
  readonly hiddenIds = model.required<readonly number[]>();
  readonly hovered = output<number | undefined>();
  /** The draw calls of the last frame. */
  readonly drawn = output<number>();

  protected readonly batchArgs = BATCH_ARGS;
  protected readonly fill = fillWithSpiral;
  private readonly batch = viewChild<ElementRef<BatchedMesh>>('batch');

  constructor() {
    const store = injectStore();
    effect(() => {
      const batch = this.batch()?.nativeElement;
      if (!batch) return;
      const hidden = new Set(this.hiddenIds());
      for (let id = 0; id < CAPACITY; id++) batch.setVisibleAt(id, id < this.count() && !hidden.has(id));
      // A change made by hand, and not through the template, must ask for its own frame.
      store.snapshot.invalidate();
    });

    const stop = addAfterEffect(() => this.drawn.emit(store.snapshot.gl.info.render.calls));
    inject(DestroyRef).onDestroy(stop);
  }

  protected hide(id: number | undefined): void {
    if (id !== undefined) this.hiddenIds.update((ids) => [...ids, id]);
  }
}
