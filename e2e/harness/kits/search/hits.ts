// Compares what the pointer hits with a picture in which each object has a colour of its own.
import type { NgtState } from 'ngt3d';
import * as THREE from 'three';
import { compile, play, problems, SIDE } from './player';

/** How far a line or a point may reach, in pixels. */
const REACH = 5;
/** Within a sixteenth of a pixel, to which the GPU rounds a vertex. */
const NEARBY = [-1, 1].flatMap((across) => [-1, 1].map((down) => [across / 16, down / 16]));
const KEPT = ['side', 'clippingPlanes', 'clipIntersection', 'size', 'sizeAttenuation', 'rotation'];

const isThin = (object: any) => !!(object?.isLine || object?.isPoints);

/** The object at each pixel, as three's own renderer draws it. Culling is off, so that no stale bounds hide one. */
function objectsShown({ gl, scene, camera }: NgtState, overlay?: THREE.Scene) {
  const objects: any[] = [];
  for (const root of [scene, overlay])
    root?.traverse((object: any) => object.material && objects.push(object));
  const before = objects.map(({ material, frustumCulled, instanceColor }) => ({
    material,
    frustumCulled,
    instanceColor,
  }));
  for (const [index, object] of objects.entries()) {
    const kind = object.isLine
      ? 'LineBasic'
      : object.isPoints
        ? 'Points'
        : object.isSprite
          ? 'Sprite'
          : 'MeshBasic';
    const material = new (THREE as any)[`${kind}Material`]({ transparent: false });
    material.color.setRGB((index + 1) / 255, 0, 0, THREE.LinearSRGBColorSpace);
    for (const key of KEPT)
      if (key in material && key in object.material) material[key] = object.material[key];
    // An instance's colour would tint that of its object.
    Object.assign(object, { material, frustumCulled: false, instanceColor: null });
  }
  const [target, pixels] = [new THREE.WebGLRenderTarget(SIDE, SIDE), new Uint8Array(SIDE * SIDE * 4)];
  gl.setRenderTarget(target);
  gl.render(scene, camera);
  gl.autoClear = false;
  gl.clearDepth();
  if (overlay) gl.render(overlay, camera);
  gl.autoClear = true;
  gl.readRenderTargetPixels(target, 0, 0, SIDE, SIDE, pixels);
  gl.setRenderTarget(null);
  target.dispose();
  objects.forEach((object, index) => (object.material.dispose(), Object.assign(object, before[index])));
  return (x: number, y: number) => objects[pixels[((SIDE - 1 - y) * SIDE + x) * 4] - 1];
}

/** Turns the wheel over a pixel, since that event needs no press, and gives the element that it went to. */
function point({ gl }: NgtState, x: number, y: number) {
  const { left, top } = gl.domElement.getBoundingClientRect();
  const [clientX, clientY] = [left + x + 0.5, top + y + 0.5];
  const element = document.elementFromPoint(left + x, top + y)!;
  const event = new WheelEvent('wheel', { bubbles: true });
  // The constructor would round these down.
  const place = { clientX, clientY, offsetX: x + 0.5, offsetY: y + 0.5 };
  for (const [name, value] of Object.entries(place)) Object.defineProperty(event, name, { value });
  element.dispatchEvent(event);
  return element;
}

/** Skinning needs the inverse of the mesh's matrix, so three draws nonsense for one that is flat. */
function isFlatSkin(object: THREE.Object3D): boolean {
  const isFlat = 'isSkinnedMesh' in object && Math.abs(object.matrixWorld.determinant()) < 1e-9;
  return isFlat || object.children.some(isFlatSkin);
}

function compare(state: NgtState, heard: any[], takesNearest: boolean) {
  if ([state.scene, ...heard].some((root) => root.isScene && isFlatSkin(root)))
    return { fault: null, telling: false };
  const shown = objectsShown(
    state,
    heard.find((entry) => entry.isScene),
  );
  const around = (x: number, y: number, reach: number) =>
    Array.from({ length: (2 * reach + 1) ** 2 }, (_, at) =>
      shown(x - reach + (at % (2 * reach + 1)), y - reach + Math.floor(at / (2 * reach + 1))),
    );
  const nearestAt = (x: number, y: number) => {
    heard.length = 0;
    point(state, x, y);
    return heard[0]?.object;
  };
  // An event of `hits="nearest"` lists no other hits, and those tell where two surfaces are in one place.
  let allHits: THREE.Intersection[] = [];
  state.setEvents({ filter: (hits) => (allHits = hits) });
  let telling = false;
  for (let y = REACH; y < SIDE - REACH; y += 3) {
    for (let x = REACH + (y % 2); x < SIDE - REACH; x += 3) {
      heard.length = 0;
      const onDom = point(state, x, y) !== state.gl.domElement;
      const [hits, seen] = [heard[0] ? allHits : [], onDom ? undefined : shown(x, y)];
      const hit = hits[0]?.object;
      telling ||= !!seen;
      if (heard[0]?.object !== hit)
        return { fault: `The first event at ${x}, ${y} is not of the nearest hit.`, telling };
      if (
        takesNearest &&
        (heard.some(({ object }) => object !== hit) ||
          new Set(heard.map(({ eventObject }) => eventObject)).size < heard.length)
      )
        return { fault: `More than the nearest hit has an event at ${x}, ${y}.`, telling };
      // At an edge either side will do, and so will either of two surfaces in one place.
      const level = hits.filter(({ distance }: any) => distance - hits[0].distance < 1e-3);
      if (hit === seen || level.some(({ object }: any) => object === seen)) continue;
      if (
        !onDom &&
        (isThin(hit)
          ? isNearThin(hits[0], state, x, y)
          : !isThin(seen) && around(x, y, 1).some((other) => other !== seen))
      )
        continue;
      // A sliver that two cuts leave may be too narrow for any pixel.
      if (!onDom && !isThin(hit) && NEARBY.some(([across, down]) => nearestAt(x + across, y + down) === seen))
        continue;
      // A line that lies in a surface, or passes through it, is as near as that.
      if (!onDom && isThin(seen) && hits.some(({ object }: any) => object === seen)) continue;
      return {
        fault: `The pointer at ${x}, ${y} hits ${hit?.type ?? 'nothing'}, but ${seen?.type ?? 'nothing'} shows there.`,
        telling,
      };
    }
  }
  return { fault: null, telling };
}

/** A thin thing may be hidden right there, so it is judged by a picture of its own. */
function isNearThin({ object }: THREE.Intersection, state: NgtState, x: number, y: number) {
  const alone = (object.userData['alone'] ??= shownAlone(object, state));
  for (let down = -REACH; down <= REACH; down++) {
    for (let across = -REACH; across <= REACH; across++) if (alone(x + across, y + down)) return true;
  }
  return false;
}

function shownAlone(object: THREE.Object3D, state: NgtState) {
  let scene = object;
  while (scene.parent) scene = scene.parent;
  const masks = new Map<THREE.Object3D, number>();
  scene.traverse((other) => other !== object && 'material' in other && masks.set(other, other.layers.mask));
  for (const other of masks.keys()) other.layers.mask = 0;
  const shown = objectsShown({ ...state, scene: scene as THREE.Scene });
  for (const [other, mask] of masks) other.layers.mask = mask;
  return shown;
}

/** Where the pointer disagrees with the picture, after so many steps; or null. */
export async function hitsOf(template: string, count: number) {
  const steps = Array.from({ length: count }, (_, index) => index);
  const look = (state: NgtState, heard: any[]) => compare(state, heard, template.includes('hits="nearest"'));
  // Pointing on the way lets three work out bounds that can go stale.
  const result = await play(compile(template), steps, look, (state) => point(state, 32, 32));
  return { ...result, fault: problems.splice(0)[0] ?? result.fault };
}
