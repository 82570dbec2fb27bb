import { type NgtState, ɵscreenBounds, type ɵStage } from 'ngt3d';
import { Box2, type Object3D, Raycaster, Vector2 } from 'three';

/** An object, the name of one, or a pixel from the top left of the canvas. */
export type NgtTestTarget = Object3D | string | { x: number; y: number };

/** How finely an object's rectangle is searched, when its middle is a hole. */
const GRID_STEPS = 24;

/** Finds objects in the scene of a canvas and in those of its portals, and the pixels that they show at. */
export class Aim {
  constructor(private readonly stage: ɵStage) {}

  /** The states of the portals, innermost first, and then that of the canvas. */
  states(): NgtState[] {
    return [this.stage.store, ...this.stage.portals].map(({ snapshot }) => snapshot).reverse();
  }

  /** What drawing a frame would do, and a ray depends on. */
  updateMatrices(): void {
    for (const { scene, camera } of this.states()) {
      scene.updateWorldMatrix(true, false);
      scene.updateMatrixWorld();
      if (!camera.parent) camera.updateMatrixWorld();
    }
  }

  objectNamed(name: string): Object3D {
    for (const { scene } of this.states().reverse()) {
      const object = scene.getObjectByName(name);
      if (object) return object;
    }
    throw new Error(`ngt3d/testing: the scene has no object named "${name}".`);
  }

  /** For an object, a pixel whose ray meets it, as near its middle as can be. What hides it is not avoided. */
  pixelOf(target: NgtTestTarget): Vector2 {
    if (typeof target === 'string') return this.pixelOf(this.objectNamed(target));
    if (!('isObject3D' in target)) return new Vector2(target.x, target.y);
    const label = `"${target.name || target.type}"`;
    const state = this.states().find(({ scene }) => scene.getObjectById(target.id));
    if (!state) throw new Error(`ngt3d/testing: ${label} is not in the scene.`);
    this.updateMatrices();
    const { size } = this.stage.store.snapshot;
    const canvas = new Box2(new Vector2(), new Vector2(size.width, size.height));
    const bounds = ɵscreenBounds(target, state.camera, size).intersect(canvas);
    if (bounds.isEmpty()) throw new Error(`ngt3d/testing: ${label} is outside the camera's view.`);
    const raycaster = Object.assign(new Raycaster(), { params: state.raycaster.params });
    raycaster.layers.enableAll();
    const pixels = gridOver(bounds);
    const meets = ({ x, y }: Vector2): boolean => {
      raycaster.setFromCamera(new Vector2((x / size.width) * 2 - 1, 1 - (y / size.height) * 2), state.camera);
      return raycaster.intersectObject(target).length > 0;
    };
    return pixels.find(meets) ?? pixels[0];
  }
}

/** Points all over a rectangle, from its middle outwards. */
function gridOver(bounds: Box2): Vector2[] {
  const [middle, size] = [bounds.getCenter(new Vector2()), bounds.getSize(new Vector2())];
  const offsets = Array.from({ length: GRID_STEPS - 1 }, (_, step) => (step + 1) / GRID_STEPS - 0.5);
  const points = offsets.flatMap((x) => offsets.map((y) => new Vector2(x, y)));
  return points.sort((a, b) => a.lengthSq() - b.lengthSq()).map((point) => point.multiply(size).add(middle));
}
