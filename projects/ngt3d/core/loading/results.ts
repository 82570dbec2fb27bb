import type { Object3D } from 'three';
import { makeObjectGraph } from './object-graph';
import type { NgtLoaderInput } from './types';

export function urlsOf(input: NgtLoaderInput): string[] {
  const urls: unknown[] = typeof input === 'object' && input !== null ? Object.values(input) : [input];
  return urls.map((url) => {
    if (typeof url === 'string' || url === null || url === undefined) return url ?? '';
    throw new TypeError(
      `ngt3d: a loader takes a URL, or an array or record of URLs; it got a value of type ${typeof url}.`,
    );
  });
}

/** Arranges one result for each of `urlsOf(input)` as `input` is arranged. */
export function inShapeOf(input: NgtLoaderInput, results: readonly unknown[]): unknown {
  if (typeof input !== 'object' || input === null) return results[0];
  return Array.isArray(input)
    ? results
    : Object.fromEntries(Object.keys(input).map((key, at) => [key, results[at]]));
}

/** The error for a file that did not load. */
export function failure(url: string, cause: unknown): Error {
  const reason =
    cause instanceof Event ? 'it is missing or cannot be decoded' : ((cause as Error)?.message ?? cause);
  return new Error(`ngt3d: could not load "${url.slice(0, 200)}": ${reason}`, { cause });
}

/** Gives a result that has a `scene` the parts of that scene by name. */
export function withObjectGraph(data: unknown): unknown {
  const scene = (data as { scene?: Object3D } | null)?.scene;
  return scene?.isObject3D ? Object.assign(data as object, makeObjectGraph(scene)) : data;
}
