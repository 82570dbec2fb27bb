import type { Bucket } from './bucket';

/** What one draw call draws: one bucket as instances, or several in a `BatchedMesh`. */
export type Lot = readonly Bucket[];

/** From this many, equal meshes are worth a call of their own, which is cheaper than their share of a mix. */
const MANY = 64;

/** Deals buckets into lots. */
export function lotsOf(buckets: readonly Bucket[]): Lot[] {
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
