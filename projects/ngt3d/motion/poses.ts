// The values of `enter` and `leave`. They are claims, so that the bindings under them come back by themselves.
import { applyProps } from 'ngt3d';
import { boundPaths, claimProperty } from 'ngt3d/kit';
import type { Vector3 } from 'three';
import { quoted } from './quoted';
import { canGlide, componentsOf, type Fields, isPlainColor, valueAt } from './values';

/** The first of the objects that has something to glide at this path. */
export function ownerOf(objects: readonly object[], path: string): object | undefined {
  return objects.find((object) => canGlide(path, valueAt(object, path)));
}

/** Puts the values on the objects that have their paths, over any binding. The result takes them off. */
export function claimPose(
  objects: readonly object[],
  pose: object,
  report: (problem: string) => void,
): () => void {
  const releases: (() => void)[] = [];
  for (const [path, value] of Object.entries(pose)) {
    if (value === undefined) continue;
    for (const object of objects.filter((each) => canGlide(path, valueAt(each, path)))) {
      try {
        for (const [inner, number] of spelledOut(object, path, value))
          releases.push(claimProperty(object, inner, number));
      } catch {
        report(`cannot give "${path}" the value ${quoted(value)}`);
      }
    }
  }
  return () => releases.splice(0).forEach((release) => release());
}

/** A binding of `position.x` would lie over a claim of `position`, so a vector is claimed number by number. */
function spelledOut(object: object, path: string, value: unknown): [string, unknown][] {
  const current = valueAt(object, path);
  const keys = componentsOf(current);
  if (!keys) {
    if (isPlainColor(path, current) || Number.isFinite(value)) return [[path, value]];
    throw new TypeError();
  }
  const scratch = { value: (current as Vector3).clone() as unknown as Fields };
  applyProps(scratch, { value });
  const numbers = keys.map((key): [string, unknown] => [`${path}.${key}`, scratch.value[key]]);
  if (!numbers.every(([, number]) => Number.isFinite(number))) throw new TypeError();
  if (!scratch.value['isQuaternion'] && !scratch.value['isColor']) return numbers;
  // These are claimed whole, since a colour may be someone else's and a quaternion's numbers hang together.
  const bound = boundPaths(object);
  return [[path, scratch.value], ...numbers.filter(([inner]) => bound.includes(inner))];
}
