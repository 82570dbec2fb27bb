import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs, type NgtColor } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { Color, type Vector2, type Vector3 } from 'three';
import { OBJECT_TEMPLATE } from '../base/templates';
import { Stroke } from './stroke';

/** A point of `<ngts-line>`: a vector, or two or three numbers. */
export type NgtsLinePoint = Vector3 | Vector2 | readonly number[];

/** A line through points, of any width. */
@Component({
  selector: 'ngts-line',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsLine extends Stroke {
  /** With fewer than two, nothing is drawn. */
  readonly points = input.required<readonly NgtsLinePoint[]>();
  /** A colour for each point. `color` tints them. */
  readonly vertexColors = input<readonly NgtColor[] | null>();
  /** Joins the points in pairs, and not each to the next. */
  readonly segments = input(false, { transform: booleanAttribute });
  /** Joins the last point to the first. */
  readonly closed = input(false, { transform: booleanAttribute });

  constructor() {
    super();
    this.track(() => {
      const points = this.points().map((point, index) => this.coordinatesOf(point, index));
      const colors = this.vertexColors()?.map(channelsOf);
      if (colors && colors.length !== points.length) {
        throw this.checks.error(`has ${points.length} points, but ${colors.length} vertexColors.`);
      }
      const ends = this.endsOf(points.length);
      this.setSegments(
        ends.flatMap((index) => points[index]),
        colors && ends.flatMap((index) => colors[index]),
      );
    });
  }

  private coordinatesOf(point: NgtsLinePoint, index: number): number[] {
    const given: unknown[] = Array.isArray(point) ? point : ((point as Vector3 | null)?.toArray?.() ?? []);
    if ((given.length === 2 || given.length === 3) && given.every(Number.isFinite)) {
      return [given[0], given[1], given[2] ?? 0] as number[];
    }
    throw this.checks.error(
      `needs two or three finite numbers for each point; the one at ${index} is [${given}].`,
    );
  }

  /** The indices of the two ends of each segment. */
  private endsOf(count: number): number[] {
    const indices = Array.from({ length: count }, (_, index) => index);
    if (this.segments()) {
      if (count % 2 === 0) return indices;
      throw this.checks.error(`needs an even number of points for segments, not ${count}.`);
    }
    const starts = this.closed() && count > 2 ? indices : indices.slice(0, -1);
    return starts.flatMap((index) => [index, (index + 1) % count]);
  }
}

function channelsOf(color: NgtColor): number[] {
  return typeof color === 'object' && !('isColor' in color) ? [...color] : new Color(color).toArray();
}
