import type { Intersection, Object3D, OrthographicCamera, Raycaster } from 'three';
import { isShown } from '../base/ancestry';
import { isOutOfReach, raycast, withinReach } from '../picking/raycast';
import { depthOf, isThroughPixel, views } from '../picking/view';
import type { NgtDomEvent, NgtIntersection } from '../types/events';
import type { NgtState, Store } from '../types/state';
import { rays } from './gesture';
import type { Candidates } from './targets';

/** The hits on `candidates` and their descendants, by the priority of their store and then by distance. */
export function pick(
  event: NgtDomEvent,
  root: Store,
  candidates: Candidates,
  stillPicture?: number,
): Intersection[] {
  const aimed = new Map<Store, NgtState | null>();
  const aim = (store: Store): NgtState | null => {
    let state = aimed.get(store);
    if (state === undefined) aimed.set(store, (state = aimRay(event, store, root, aim, stillPicture)));
    return state;
  };
  const found = new Map<NgtState, Intersection[]>();
  // `pointer` follows the pointer even where nothing listens.
  aim(root);
  for (const [store, objects] of candidates.byStore()) {
    const state = aim(store);
    if (!state) continue;
    const { raycaster } = state;
    const hits: Intersection[] = [];
    found.set(state, hits);
    for (const object of withinReach(objects, raycaster)) {
      if (!isOutOfReach(object, raycaster.ray) && needsOwnRay(object, store, state, candidates))
        raycast(object, raycaster, hits);
    }
  }
  const ranked = [...found].flatMap(([{ events }, hits]) =>
    hits.map((hit) => ({ hit, priority: events.priority })),
  );
  ranked.sort((a, b) => b.priority - a.priority || a.hit.distance - b.hit.distance);
  const hits = nearestOfEach(ranked.map(({ hit }) => hit));
  return root.snapshot.events.filter?.(hits, root) ?? hits;
}

/** Each hit once for its object and once for each ancestor, where those are visible and have handlers. */
export function bubble(hits: readonly Intersection[], listening: Candidates): NgtIntersection[] {
  const deliveries: NgtIntersection[] = [];
  for (const hit of hits) {
    for (let eventObject: Object3D | null = hit.object; eventObject; eventObject = eventObject.parent) {
      if (eventObject.visible !== false && listening.has(eventObject))
        deliveries.push({ ...hit, eventObject });
    }
  }
  return deliveries;
}

/** Tells the instances, batch members, points and line segments of one object apart, and what a `partId` names. */
export function partKey(
  object: Object3D,
  { instanceId, batchId, index, partId }: Intersection & { partId?: unknown },
): string {
  return `${object.id}/${instanceId}/${batchId}/${index}/${partId}`;
}

function aimRay(
  event: NgtDomEvent,
  store: Store,
  root: Store,
  aim: (store: Store) => unknown,
  stillPicture: number | undefined,
): NgtState | null {
  const state = store.snapshot;
  const { events, raycaster, previousRoot, size, gl } = state;
  if (!events.enabled) return null;
  // A portal may derive its ray from the one around it.
  if (previousRoot) aim(previousRoot);
  const ray = rays.get(event);
  if (ray && events.compute === root.snapshot.events.compute) {
    raycaster.ray.copy(ray);
    raycaster.camera = state.camera;
    views.set(raycaster, { ...size, gl, isFromCamera: false, stillPicture });
    return state;
  }
  const { camera } = raycaster;
  raycaster.camera = null as never;
  events.compute?.(event, store, previousRoot);
  if (!raycaster.camera) {
    raycaster.camera = camera;
    return null;
  }
  const isFromCamera = isThroughPixel(raycaster);
  views.set(raycaster, { ...size, gl, isFromCamera, stillPicture });
  if (isFromCamera) startAtNearPlane(raycaster);
  return state;
}

/** An orthographic camera may see what is behind it, where three's ray does not go. */
function startAtNearPlane({ camera, ray }: Raycaster): void {
  const { isOrthographicCamera, near } = camera as OrthographicCamera;
  if (isOrthographicCamera && near < 0) ray.recast(Math.min(0, near - depthOf(ray.origin, camera)));
}

/** True for an object that shows, unless the ray of an ancestor reaches it anyway. */
function needsOwnRay(object: Object3D, store: Store, { scene }: NgtState, candidates: Candidates): boolean {
  for (let above = object.parent; above; above = above.parent) {
    if (candidates.get(above)?.store === store) return false;
  }
  return object.isObject3D && isShown(object, scene);
}

/** A ray may cross several faces of one mesh. */
function nearestOfEach(hits: Intersection[]): Intersection[] {
  const seen = new Set<string>();
  return hits.filter((hit) => seen.size < seen.add(partKey(hit.object, hit)).size);
}
