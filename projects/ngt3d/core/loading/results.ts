import type { Object3D } from 'three';
import { makeObjectGraph } from './object-graph';
import type { NgtLoaderInput, Source, Sources } from './types';

export function urlsOf(input: NgtLoaderInput): string[] {
  return membersOf(input).map(toUrl);
}

/** The same, where a member may be a list. A list that still lacks a URL is as empty as that URL. */
export function sourcesOf(input: Sources): Source[] {
  return membersOf(input).map((member) => {
    const source = Array.isArray(member) ? member.map(toUrl) : toUrl(member);
    return [source].flat().some(isMissing) ? '' : source;
  });
}

/** Soba's matcap and normal textures make a URL from a name that has yet to arrive, and count on its being skipped. */
function isMissing(url: string): boolean {
  return !url || /\/undefined((-\d+px)?\.png)?$/.test(url);
}

/** What stands for a source in the cache, in progress and in errors. */
export function nameOf(source: Source): string {
  return typeof source === 'string' ? source : source.join(', ');
}

function membersOf(input: Sources): unknown[] {
  return typeof input === 'object' && input !== null ? Object.values(input) : [input];
}

function toUrl(url: unknown): string {
  if (typeof url === 'string' || url === null || url === undefined) return url ?? '';
  const got = Array.isArray(url) ? 'an array' : `a value of type ${typeof url}`;
  throw new TypeError(
    `ngt3d: a loader takes a URL, or an array or record of URLs; in place of one it got ${got}.`,
  );
}

/** Arranges one result for each member of `input` as `input` is arranged. */
export function inShapeOf(input: Sources, results: readonly unknown[]): unknown {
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
