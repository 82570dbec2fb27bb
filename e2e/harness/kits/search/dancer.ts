// A figure whose clips move. It comes to rest where its inputs say, whatever it has played before.
import * as ng from '@angular/core';
import { injectStore, NgtArgs } from 'ngt3d';
import { injectAnimations } from 'ngt3d/extras';
import { figure } from './stock';

/** It plays `clip` once and to its end, or with `until`, holds it at that share of its length. */
@ng.Component({
  selector: 'app-dancer',
  imports: [NgtArgs],
  schemas: [ng.CUSTOM_ELEMENTS_SCHEMA],
  template: '<ngt-primitive *args="[model.scene]" />',
})
export class Dancer {
  readonly clip = ng.input<string | null>();
  readonly until = ng.input<number | null>();
  protected readonly model = figure('khaki', true);

  constructor() {
    const store = injectStore();
    const animations = injectAnimations(() => this.model, {
      fade: 0.03,
      speed: () => (this.until() ? 0 : 20),
    });
    ng.effect(() => {
      const clip = this.clip();
      this.until();
      if (clip) animations.play(clip, { loop: false });
      else animations.stop();
    });
    // Playing a clip rewinds it, so this comes after that.
    ng.afterRenderEffect(() => {
      const [action, until] = [animations.actions()[this.clip() ?? ''], this.until()];
      if (!action || !until) return;
      queueMicrotask(() => {
        action.time = until;
        store.snapshot.invalidate();
      });
    });
  }
}
