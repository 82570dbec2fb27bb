import { ngtCoreInternal, type NgtState } from 'ngt3d';
import { type Intersection, type Mesh, type Object3D, Raycaster, Vector2 } from 'three';

/** A press that moves farther than this many pixels is a drag of the camera. */
const DRAG_PIXELS = 4;
/** How near a ray must pass a line or a point, as a part of the camera's distance from the origin. */
const REACH = 0.005;

/** Reports what each click on the picture is on, whether or not that has handlers; the result stops it. */
export function watchClicks(state: () => NgtState, report: (object: Object3D | null) => void): () => void {
  const canvas = state().gl.domElement;
  const surface = state().events.connected ?? canvas;
  const press = new Vector2();
  const onPress = ({ clientX, clientY }: MouseEvent): void => void press.set(clientX, clientY);
  const onClick = ({ clientX, clientY, target }: MouseEvent): void => {
    const isOnPicture = target === canvas || target === surface;
    if (!isOnPicture || Math.hypot(clientX - press.x, clientY - press.y) > DRAG_PIXELS) return;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const place = new Vector2(((clientX - left) / width) * 2 - 1, 1 - ((clientY - top) / height) * 2);
    report(objectAt(place, state()));
  };
  surface.addEventListener('pointerdown', onPress, true);
  surface.addEventListener('click', onClick);
  return () => {
    surface.removeEventListener('pointerdown', onPress, true);
    surface.removeEventListener('click', onClick);
  };
}

function objectAt(place: Vector2, { scene, camera }: NgtState): Object3D | null {
  const raycaster = new Raycaster();
  raycaster.setFromCamera(place, camera);
  raycaster.layers.mask = camera.layers.mask;
  raycaster.params.Line.threshold = raycaster.params.Points.threshold = camera.position.length() * REACH;
  const hits: Intersection[] = [];
  ngtCoreInternal.raycast(scene, raycaster, hits);
  return hits.sort((a, b) => a.distance - b.distance).find(({ object }) => isDrawn(object))?.object ?? null;
}

function isDrawn(object: Object3D): boolean {
  for (let above: Object3D | null = object; above; above = above.parent) if (!above.visible) return false;
  return [(object as Partial<Mesh>).material].flat().some((material) => material?.visible ?? true);
}
