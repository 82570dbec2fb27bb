// Development only: what to say of a transition that compiles and does nothing.
import { getInstanceState } from 'ngt3d';
import { boundPaths } from 'ngt3d/kit';
import type { Plan } from './plan';
import { ownerOf } from './poses';
import { canGlide, componentsOf, valueAt } from './values';

const said = /* @__PURE__ */ new Set<string>();

/** The rows of a list would all say the same. */
export function warn(message: string): void {
  if (said.has(message)) return;
  if (said.size === 0) queueMicrotask(() => said.clear());
  said.add(message);
  console.warn(message);
}

export function adviceFor(
  objects: readonly object[],
  plan: Plan,
  poses: Record<'enter' | 'leave', object | null | undefined>,
): string[] {
  const keys = [...(plan.paths?.keys() ?? [])];
  const hasPose = !!(poses.enter ?? poses.leave);
  const hasPlan = !!plan.all || keys.length > 0;
  if (objects.length === 0) {
    const advice =
      'has no three.js object to move.\nPut transition, enter and leave on an element or a part.';
    return hasPlan || hasPose ? [advice] : [];
  }
  const advice = keys
    .filter((key) => !objects.some((object) => key.split('.')[0] in object))
    .map((key) => `has a transition for "${key}", but no such property.${hintFor(objects, key)}`);
  for (const [name, pose] of Object.entries(poses)) {
    for (const path of Object.keys(pose ?? {}).filter((each) => !ownerOf(objects, each)))
      advice.push(
        `has "${path}" in ${name}, but no number, vector or colour there.${hintFor(objects, path)}`,
      );
  }
  if (poses.leave && !objects.some((object) => getInstanceState(object)?.type))
    advice.push('has a leave, but no element that could stay for it.');
  if (advice.length === 0 && hasPlan && !hasPose && !objects.some((object) => bindsAny(object, plan, keys))) {
    advice.push(
      'has a transition, but binds nothing that it could glide.\n' +
        'It is for the numbers, vectors and colours of its own element, and not of those inside.\n' +
        'For an input that a part only computes with, bind an injectSpring.',
    );
  }
  return advice;
}

function hintFor(objects: readonly object[], path: string): string {
  return ownerOf(objects, `material.${path}`) ? `\nDid you mean "material.${path}"?` : '';
}

function bindsAny(object: object, plan: Plan, keys: readonly string[]): boolean {
  return boundPaths(object).some((path) => {
    if (path === 'parameters') return true;
    const value = valueAt(object, path);
    // What is not there yet may be a number once its model has loaded.
    const mayGlide = canGlide(path, value) || (value === undefined && path.includes('.'));
    const hasKeyBelow = !!componentsOf(value) && keys.some((key) => key.startsWith(`${path}.`));
    return mayGlide && (!!plan.timingOf(path) || hasKeyBelow);
  });
}
