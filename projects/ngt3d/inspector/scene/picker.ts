import type { NgtState, SignalState } from 'ngt3d';
import { type NgtTool, type NgtToolInput, raycast } from 'ngt3d/kit';
import { type Intersection, type Mesh, type Object3D, Raycaster } from 'three';

/** How near a ray must pass a line or a point, as a part of the camera's distance from the origin. */
const REACH = 0.005;

/** A tool that reports what each click on the picture is on, whether or not that has handlers. */
export function createPicker(
  store: SignalState<NgtState>,
  report: (object: Object3D | null) => void,
): NgtTool {
  return {
    click: (input) => {
      const { type, target } = input.event;
      const { gl, events } = store.snapshot;
      // The other DOM of an `eventSource` has clicks of its own.
      const isOnPicture = input.ray || target === gl.domElement || target === events.connected;
      if (type === 'click' && isOnPicture && !input.dragged) report(objectAt(input, store.snapshot));
    },
  };
}

function objectAt(input: NgtToolInput<MouseEvent>, { scene, camera }: NgtState): Object3D | null {
  const raycaster = new Raycaster();
  input.aim(raycaster, camera);
  raycaster.layers.mask = camera.layers.mask;
  raycaster.params.Line.threshold = raycaster.params.Points.threshold = camera.position.length() * REACH;
  const hits: Intersection[] = [];
  raycast(scene, raycaster, hits);
  return hits.sort((a, b) => a.distance - b.distance).find(({ object }) => isDrawn(object))?.object ?? null;
}

function isDrawn(object: Object3D): boolean {
  for (let above: Object3D | null = object; above; above = above.parent) if (!above.visible) return false;
  return [(object as Partial<Mesh>).material].flat().some((material) => material?.visible ?? true);
}
