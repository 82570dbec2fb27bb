import type { WebGLRenderer } from 'three';
import type { Bucket } from './bucket';

/** What one draw call draws: one bucket as instances, or several in a `BatchedMesh`. */
export type Lot = readonly Bucket[];

/** From this many, equal meshes are worth a call of their own, which is cheaper than their share of a mix. */
const MANY = 64;

/**
 * Whether a `BatchedMesh` is of use to a renderer. On WebGL without this extension, as in Firefox, three warns and
 * makes a call for each of its meshes, where instances need one for each shape.
 */
export function canMix(renderer: WebGLRenderer): boolean {
  // WebGPU's context has no extensions.
  const context: Partial<WebGLRenderingContext> | null = renderer.getContext();
  return !context?.getExtension || !!context.getExtension('WEBGL_multi_draw');
}

/** Deals buckets into lots. */
export function lotsOf(buckets: readonly Bucket[], mayMix: boolean): Lot[] {
  if (!mayMix) return buckets.map((bucket) => [bucket]);
  const lots: Bucket[][] = [];
  const mixes = new Map<object, Map<string, Bucket[]>>();
  for (const bucket of buckets) {
    const { look, shape, manner } = bucket;
    if (bucket.count >= MANY || look.buckets.size === 1 || shape.layout === null || look.isWireframe) {
      lots.push([bucket]);
      continue;
    }
    const ofLook = mixes.get(look) ?? new Map<string, Bucket[]>();
    const key = `${manner.key} ${shape.layout}`;
    let lot = ofLook.get(key);
    if (!lot) lots.push((lot = []));
    lot.push(bucket);
    mixes.set(look, ofLook.set(key, lot));
  }
  return lots;
}
