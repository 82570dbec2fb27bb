import { booleanAttribute, ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { injectBeforeRender, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart } from 'ngt3d/kit';
import { type Box3, Group } from 'three';
import { extentOf, watchShapes } from '../base/extent';
import { INNER_TEMPLATE } from '../base/templates';

/** Moves its content so that the middle of it, or one of its sides, is at the origin. */
@Component({
  selector: 'ngts-center',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: INNER_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsCenter extends NgtPickablePart<Group> {
  readonly object = new Group();

  /** Puts the content on top of the origin, as on a floor. The other five sides are alike. */
  readonly top = input(false, { transform: booleanAttribute });
  readonly bottom = input(false, { transform: booleanAttribute });
  readonly left = input(false, { transform: booleanAttribute });
  readonly right = input(false, { transform: booleanAttribute });
  readonly front = input(false, { transform: booleanAttribute });
  readonly back = input(false, { transform: booleanAttribute });
  /** Leaves the content where it is along this axis. */
  readonly disableX = input(false, { transform: booleanAttribute });
  readonly disableY = input(false, { transform: booleanAttribute });
  readonly disableZ = input(false, { transform: booleanAttribute });

  /** The content has been moved, and now fills this box of local coordinates. */
  readonly centered = output<Box3>();

  protected readonly inner = new Group();
  private readonly axes = computed(
    () =>
      [
        ['x', this.disableX(), this.right(), this.left()],
        ['y', this.disableY(), this.top(), this.bottom()],
        ['z', this.disableZ(), this.front(), this.back()],
      ] as const,
  );

  constructor() {
    super();
    const shapesChanged = watchShapes(this.inner);
    let due = false;
    this.track(() => void (due = !!this.axes()));
    injectBeforeRender(
      () => {
        if (shapesChanged() || due) this.recenter();
        due = false;
      },
      // Before `<ngts-bounds>` measures the result.
      { priority: -4 },
    );
  }

  /** Measures again. It does so by itself when a shape comes, goes or changes, but not when one moves. */
  recenter(): void {
    const { inner } = this;
    const box = extentOf(inner, 'local');
    if (box.isEmpty()) return;
    for (const [axis, disabled, above, below] of this.axes()) {
      const [min, max] = [box.min[axis], box.max[axis]];
      const anchor = above === below ? (min + max) / 2 : above ? min : max;
      inner.position[axis] = disabled ? 0 : -anchor;
    }
    this.invalidate();
    this.send(this.centered, box.translate(inner.position));
  }
}
