import { type Fields, hasFlag } from '../model/types';

/** What three cannot draw without: parts of objects, a camera's shape, and the constants of textures and materials. */
const ESSENTIAL = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `geometry material layers uniforms instanceMatrix skeleton morphTargetInfluences attributes
  morphAttributes groups drawRange shadow array image colorSpace wrapS wrapT wrapR magFilter minFilter format type
  mapping channel side blending depthFunc transparent near far fov zoom aspect`.split(/\s+/),
);

/** What `[raycast]="null"` stands for. */
export function missEveryRay(): void {
  // No intersection is recorded.
}

/** What null means for a path of an object. It is often `model()?.geometry`, and then asks for nothing yet. */
export function meaningOfNull(object: Fields, path: string): unknown {
  if (path === 'raycast') return missEveryRay;
  if (path === 'target' && hasFlag(object, 'isLight')) return undefined;
  if (/(^|\.)(userData|defines)\./.test(path)) return null;
  const isOfThree = ['isObject3D', 'isMaterial', 'isBufferGeometry', 'isBufferAttribute', 'isTexture'].some(
    (flag) => object[flag],
  );
  return isOfThree && ESSENTIAL.has(path.slice(path.lastIndexOf('.') + 1)) ? undefined : null;
}

/** WebGL takes null in a number for 0, but the WebGPU renderer can make no uniform of it. */
export function nullFor(holder: Fields, original: unknown): 0 | null {
  const isUniform = ['isMaterial', 'isLight', 'isFog', 'isFogExp2', 'isScene', 'isTexture', 'mapSize'];
  return typeof original === 'number' && isUniform.some((mark) => holder[mark]) ? 0 : null;
}
