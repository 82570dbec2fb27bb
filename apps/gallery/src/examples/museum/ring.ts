import { ChangeDetectionStrategy, Component, effect, inject, input, signal } from '@angular/core';
import { injectBeforeRender, injectStore } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import type { Texture } from 'three';
import { Exhibit } from './exhibit';
import { PICTURES } from './pictures';
import { Tour } from './tour';

const STEP = (2 * Math.PI) / PICTURES.length;
/** How briskly the ring follows, per second. */
const RATE = 6;

@Component({
  selector: 'app-ring',
  imports: [Exhibit, NGT_ELEMENTS],
  template: `
    @for (texture of textures(); track $index) {
      @let angle = ($index - turn()) * step;
      <ngt-group [rotation.y]="angle">
        <!-- An easel turns back by nearly as much as the ring has carried it, and so faces the visitor. -->
        <ngt-group [position.z]="3" [rotation.y]="-angle - 0.4 * sin(angle)">
          <app-exhibit [index]="$index" [texture]="texture" />
        </ngt-group>
      </ngt-group>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Ring {
  readonly textures = input.required<readonly Texture[]>();

  protected readonly step = STEP;
  protected readonly sin = Math.sin;
  /** In pictures. It glides after the steps of the tour. */
  protected readonly turn = signal(0);
  private speed = 0;

  constructor() {
    const { steps } = inject(Tour);
    const { invalidate } = injectStore().snapshot;
    effect(() => {
      if (steps() !== this.turn()) invalidate();
    });
    injectBeforeRender(({ delta, reducedMotion }) => {
      // A critically damped spring. The first delta after a rest is as long as the rest was.
      const seconds = this.speed === 0 ? Math.min(delta, 1 / 60) : delta;
      const [gap, decay] = [this.turn() - steps(), Math.exp(-RATE * seconds)];
      const pull = (this.speed + RATE * gap) * seconds;
      const left = reducedMotion ? 0 : (gap + pull) * decay;
      const arrived = Math.abs(left) < 0.0005;
      this.speed = arrived ? 0 : (this.speed - RATE * pull) * decay;
      this.turn.set(steps() + (arrived ? 0 : left));
    });
  }
}
