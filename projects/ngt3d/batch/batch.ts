import { DestroyRef, Directive, ElementRef, inject, Renderer2 } from '@angular/core';
import { getInstanceState, type NgtElement } from 'ngt3d';
import { NgtObject3DBase, register } from 'ngt3d/elements';
import { announceChange, stageOf } from 'ngt3d/kit';
import type { Group } from 'three';
import { BatchGroup } from './batch-group';
import type { NgtUnbatched } from './survey';

/**
 * A group that draws the meshes below it in a few calls. They stay real meshes, and the picture is the same.
 * `static` promises that only templates change them, so that a frame need not look at them.
 */
@Directive({ selector: 'ngt-batch', exportAs: 'ngtBatch' })
export class NgtBatch extends NgtObject3DBase<Group> {
  static readonly three = /* @__PURE__ */ register('ngt-batch', BatchGroup);

  readonly #group = inject<ElementRef<BatchGroup>>(ElementRef).nativeElement;

  constructor() {
    super();
    // An event reaches the canvas also from projected content, which cannot inject the store.
    const stop = inject(Renderer2).listen(this.#group, 'beforeRender', () => {
      const store = getInstanceState(this.#group)?.store;
      if (store) this.#group.drawIn(stageOf(store).store);
    });
    inject(DestroyRef).onDestroy(() => {
      stop();
      this.#group.release();
    });
  }

  /** Makes a static batch look at its content again, after code has changed it, and asks for a frame. */
  refresh(): void {
    this.#group.markStale();
    announceChange(this.#group);
  }

  /** The meshes that drew alone in the last frame, each with the reason. */
  explain(): NgtUnbatched[] {
    return this.#group.explain();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ngt-batch': NgtElement<Group>;
  }
}
