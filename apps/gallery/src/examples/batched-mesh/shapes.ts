import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  type ElementRef,
  inject,
  input,
  model,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { addAfterEffect, injectStore } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import type { BatchedMesh } from 'three';
import { BATCH_ARGS, CAPACITY, fillWithSpiral, placeOf } from './spiral';

@Component({
  selector: 'app-shapes',
  imports: [NGT_ELEMENTS],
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

    <!-- The batch is a single object, so for the keyboard an empty group stands in for one shape. -->
    @let id = chosen();
    @if (id !== undefined) {
      <ngt-group focusable="Hide shape {{ id }}" [position]="placeOf(id)" (click)="hide(id)" />
    }
  `,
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
  protected readonly placeOf = placeOf;
  private readonly batch = viewChild<ElementRef<BatchedMesh>>('batch');

  private readonly shownIds = computed(() => {
    const hidden = new Set(this.hiddenIds());
    return Array.from({ length: this.count() }, (_, id) => id).filter((id) => !hidden.has(id));
  });
  private readonly cursor = signal(0);
  /** The shape that the keyboard is on: the first from the cursor on that still shows. */
  protected readonly chosen = computed(
    () => this.shownIds().find((id) => id >= this.cursor()) ?? this.shownIds().at(-1),
  );

  constructor() {
    const store = injectStore();
    effect(() => {
      const batch = this.batch()?.nativeElement;
      if (!batch) return;
      const shown = new Set(this.shownIds());
      for (let id = 0; id < CAPACITY; id++) batch.setVisibleAt(id, shown.has(id));
      // A change made by hand, and not through the template, must ask for its own frame.
      store.snapshot.invalidate();
    });

    const stop = addAfterEffect(() => this.drawn.emit(store.snapshot.gl.info.render.calls));
    inject(DestroyRef).onDestroy(stop);
  }

  /** Moves the keyboard on by so many shapes, and around at either end. */
  step(by: number): void {
    const ids = this.shownIds();
    this.cursor.set(ids.at((ids.indexOf(this.chosen() ?? 0) + by) % ids.length) ?? 0);
  }

  protected hide(id: number | undefined): void {
    if (id !== undefined) this.hiddenIds.update((ids) => [...ids, id]);
  }
}
