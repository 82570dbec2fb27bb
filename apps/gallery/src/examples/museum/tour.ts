import { computed, Injectable, signal } from '@angular/core';
import { MathUtils } from 'three';
import { PICTURES } from './pictures';

const COUNT = PICTURES.length;

/** Where the visitor is. The page provides it, and the scene injects it. */
@Injectable()
export class Tour {
  /** It counts on past the last picture, so that the ring never unwinds. */
  readonly steps = signal(0);
  readonly index = computed(() => MathUtils.euclideanModulo(this.steps(), COUNT));
  readonly picture = computed(() => PICTURES[this.index()]);
  readonly showsInfo = signal(false);

  /** Brings a picture to the front by the shorter way. */
  goTo(index: number): void {
    const ahead = MathUtils.euclideanModulo(index - this.index(), COUNT);
    this.steps.update((steps) => steps + (ahead > COUNT / 2 ? ahead - COUNT : ahead));
    this.showsInfo.set(false);
  }

  toggleInfo(index: number): void {
    const shown = this.showsInfo() && index === this.index();
    this.goTo(index);
    this.showsInfo.set(!shown);
  }
}
