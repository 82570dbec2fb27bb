// Angular makes an element before it reads the bindings, so a geometry is made blank and built later: from
// `[args]`, or else by default, as soon as it is touched or the pass ends.
import { makers } from '../elements/creation';
import type { ElementNode, Instance } from '../model/nodes';
import { findInstance } from '../model/records';
import { oncePerPass } from '../model/settle';
import { type Constructor, type Fields, isObject } from '../model/types';
import { refill } from '../slots/filling';
import { build, noteAlike } from './building';

/** What three's geometries fill in. */
const BUILT = ['type', 'index', 'attributes', 'groups', 'parameters', 'tangents', 'normals', 'binormals'];
const BLANK = /* @__PURE__ */ Symbol();

let isConstructing = false;
/** A geometry as the base class leaves it. */
let bare: Fields;

const buildLater = /* @__PURE__ */ oncePerPass<Fields>('structure', (geometries) => {
  for (const geometry of geometries) {
    // A bound path may lead through a field that only the constructor makes.
    if (BLANK in geometry) refill(findInstance(geometry) as Instance, [], () => buildDefault(geometry));
  }
});

/** Has the elements of a subclass of `base` begin blank. With `alike`, equal arguments give equal geometries. */
export function beginBlank(type: Constructor, base: Constructor, alike: boolean): void {
  if (alike) noteAlike(type);
  let blankType: Constructor | undefined;
  makers.set(type, () => {
    bare ??= new base() as Fields;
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

/** The result is as if it had been built first: what has been set since stays, such as a draw range or bounds. */
function buildDefault(geometry: Fields): void {
  if (!(BLANK in geometry)) return;
  const before: Fields = Object.assign({}, geometry);
  const built: Fields = geometry;
  unblank(built);
  build(findInstance(built)?.owner as ElementNode, []);
  for (const key in before) {
    if (built[key] !== before[key] && (isBare(key, built[key]) || !isBare(key, before[key])))
      built[key] = before[key];
  }
}

function isBare(key: string, value: unknown): boolean {
  const first = bare[key];
  if (!isObject(value) || !isObject(first)) return value === first;
  for (const name in value) if (value[name] !== first[name]) return false;
  return true;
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
