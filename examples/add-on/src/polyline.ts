import { type Ray, Vector3 } from 'three';

/** Straight lines through two points or more. A place on them is a fraction of their length. */
export class Polyline {
  /** The fraction at each point. */
  private readonly marks: number[];

  constructor(private readonly points: readonly Vector3[]) {
    let length = 0;
    const distances = points.map((point, index) => (length += point.distanceTo(points[index - 1] ?? point)));
    this.marks = distances.map((distance) => distance / (length || 1));
  }

  pointAt(fraction: number): Vector3 {
    const { points, marks } = this;
    const end = marks.findIndex((mark) => mark > fraction);
    if (end < 0) return points[points.length - 1].clone();
    const share = (fraction - marks[end - 1]) / (marks[end] - marks[end - 1]);
    return points[end - 1].clone().lerp(points[end], share);
  }

  fractionNearest(ray: Ray): number {
    const { points, marks } = this;
    const foot = new Vector3();
    let [least, fraction] = [Infinity, 0];
    for (let end = 1; end < points.length; end++) {
      const [from, to] = [points[end - 1], points[end]];
      const gap = from.equals(to) ? Infinity : ray.distanceSqToSegment(from, to, undefined, foot);
      if (gap >= least) continue;
      const share = from.distanceTo(foot) / from.distanceTo(to);
      [least, fraction] = [gap, marks[end - 1] + share * (marks[end] - marks[end - 1])];
    }
    return Math.min(fraction, 1);
  }
}
