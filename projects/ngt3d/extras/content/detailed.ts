import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectBeforeRender, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart, raycast } from 'ngt3d/kit';
import { LOD } from 'three';
import { numberOr } from '../base/inputs';
import { OBJECT_TEMPLATE } from '../base/templates';

/** Levels of detail: shows one of its children, chosen by the distance of the camera. */
@Component({
  selector: 'ngts-detailed',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsDetailed extends NgtPickablePart<LOD> {
  readonly object = new LOD();

  /** The distance from which each child shows, in rising order. The first is usually 0. */
  readonly distances = input.required<readonly number[]>();
  /** The share by which the camera must come nearer than a distance to switch back, against flicker. */
  readonly hysteresis = input(0, { transform: numberOr(0) });

  private stale = true;

  constructor() {
    super();
    const { object } = this;
    // three's own goes on to every child, shown or not.
    object.raycast = (raycaster, hits) => {
      for (const child of object.children) if (child.visible) raycast(child, raycaster, hits);
      return false;
    };
    // It may be the user's own object, on its way to somewhere else.
    object.addEventListener('childremoved', ({ child }) => (child.visible = true));
    this.track(() => {
      const distances = this.distances();
      this.checks.notNegative('hysteresis', this.hysteresis());
      if (!distances.every((distance, index) => distance >= (distances[index - 1] ?? 0))) {
        throw this.checks.error(`needs distances that rise from 0, not [${distances}].`);
      }
      this.stale = true;
    });
    injectBeforeRender(() => this.listLevels());
  }

  private listLevels(): void {
    const { children, levels } = this.object;
    const same =
      children.length === levels.length && levels.every(({ object }, index) => object === children[index]);
    if (same && !this.stale) return;
    this.stale = false;
    const [distances, hysteresis] = [this.distances(), this.hysteresis()];
    levels.length = 0;
    for (const [index, object] of children.entries()) {
      levels.push({ object, distance: distances[index] ?? Infinity, hysteresis });
    }
    // three leaves a single level as it finds it.
    if (children.length === 1) children[0].visible = true;
    if (children.length > distances.length) {
      throw this.checks.error(`has ${children.length} children, but only ${distances.length} distances.`);
    }
  }
}
