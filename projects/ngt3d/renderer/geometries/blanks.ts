// Angular makes an element before it reads the bindings, so a geometry is made blank and built later: from
// `[args]`, or else by default, as soon as it is touched or the pass ends.
import { makers } from '../elements/creation';
import type { ElementNode } from '../model/nodes';
import { findInstance } from '../model/records';
import { oncePerPass } from '../model/settle';
import type { Constructor, Fields } from '../model/types';
import { build, noteAlike } from './building';

/** What three's geometries fill in. */
const BUILT = ['type', 'index', 'attributes', 'groups', 'parameters', 'tangents', 'normals', 'binormals'];
const BLANK = /* @__PURE__ */ Symbol();

let isConstructing = false;

const buildLater = /* @__PURE__ */ oncePerPass<Fields>('structure', (geometries) =>
  geometries.forEach(buildDefault),
);

/** Has the elements of a subclass of `base` begin blank. With `alike`, equal arguments give equal geometries. */
export function beginBlank(type: Constructor, base: Constructor, alike: boolean): void {
  if (alike) noteAlike(type);
  let blankType: Constructor | undefined;
  makers.set(type, () => {
    isConstructing = true;
    const geometry = Reflect.construct(base, [], (blankType ??= blankTypeOf(type))) as Fields;
    isConstructing = false;
    buildLater(geometry);
    return geometry;
  });
}

/** Makes a blank an ordinary, empty geometry, and says whether it was one. */
export function unblank(geometry: Fields): boolean {
  if (!(BLANK in geometry)) return false;
  Object.setPrototypeOf(geometry, geometry.constructor.prototype);
  const empty: Fields = geometry;
  empty['type'] = 'BufferGeometry';
  empty['index'] = null;
  empty['attributes'] = {};
  empty['groups'] = [];
  return true;
}

function buildDefault(geometry: Fields): void {
  if (unblank(geometry)) build(findInstance(geometry)?.owner as ElementNode, []);
}

function blankTypeOf(type: Constructor): Constructor {
  const blankType = class extends type {};
  const { prototype } = blankType;
  Object.defineProperties(prototype, { constructor: { value: type }, [BLANK]: { value: true } });
  for (const key of BUILT) {
    Object.defineProperty(prototype, key, {
      get(this: Fields) {
        buildDefault(this);
        return this[key];
      },
      set(this: Fields, value: unknown) {
        if (isConstructing) return;
        buildDefault(this);
        this[key] = value;
      },
    });
  }
  return blankType;
}
