// V8 reads a property by its name in a fraction of the time that a loop over keys takes. So the properties of
// the usual materials are written out here, and a look compares whatever else a material has.
import type { Color, Euler, Vector2 } from 'three';

// prettier-ignore
const PLAIN = [
  'type', 'blending', 'side', 'vertexColors', 'opacity', 'transparent', 'alphaHash', 'depthFunc',
  'depthTest', 'depthWrite', 'stencilWrite', 'clipIntersection', 'clipShadows', 'shadowSide', 'colorWrite',
  'precision', 'polygonOffset', 'polygonOffsetFactor', 'polygonOffsetUnits', 'dithering', 'alphaToCoverage',
  'premultipliedAlpha', 'forceSinglePass', 'allowOverride', 'visible', 'toneMapped', '_alphaTest',
  'roughness', 'metalness', 'map', 'lightMap', 'lightMapIntensity', 'aoMap', 'aoMapIntensity',
  'emissiveIntensity', 'emissiveMap', 'bumpMap', 'bumpScale', 'normalMap', 'normalMapType',
  'displacementMap', 'displacementScale', 'displacementBias', 'roughnessMap', 'metalnessMap', 'alphaMap',
  'envMap', 'envMapIntensity', 'wireframe', 'wireframeLinewidth', 'flatShading', 'fog', 'specularMap',
  'combine', 'reflectivity', 'refractionRatio',
] as const;

/** The keys that `hasNamedSettings` compares. */
export const NAMED: readonly string[] = [
  ...PLAIN,
  'clippingPlanes',
  'defines',
  'emissive',
  'normalScale',
  'envMapRotation',
];

/** A material, or a copy of its properties. */
export interface NamedSettings extends Record<(typeof PLAIN)[number], unknown> {
  clippingPlanes: unknown;
  defines?: Record<string, unknown>;
  emissive?: Color;
  normalScale?: Vector2;
  envMapRotation?: Euler;
}

/** Whether a material still has these values. `false` may be a false alarm, as for NaN or a list of planes. */
export function hasNamedSettings(material: NamedSettings, kept: NamedSettings): boolean {
  return hasStates(material, kept) && hasSurface(material, kept) && hasObjects(material, kept);
}

function hasStates(a: NamedSettings, b: NamedSettings): boolean {
  return (
    a.type === b.type &&
    a.blending === b.blending &&
    a.side === b.side &&
    a.vertexColors === b.vertexColors &&
    a.opacity === b.opacity &&
    a.transparent === b.transparent &&
    a.alphaHash === b.alphaHash &&
    a.depthFunc === b.depthFunc &&
    a.depthTest === b.depthTest &&
    a.depthWrite === b.depthWrite &&
    a.stencilWrite === b.stencilWrite &&
    a.clipIntersection === b.clipIntersection &&
    a.clipShadows === b.clipShadows &&
    a.shadowSide === b.shadowSide &&
    a.colorWrite === b.colorWrite &&
    a.precision === b.precision &&
    a.polygonOffset === b.polygonOffset &&
    a.polygonOffsetFactor === b.polygonOffsetFactor &&
    a.polygonOffsetUnits === b.polygonOffsetUnits &&
    a.dithering === b.dithering &&
    a.alphaToCoverage === b.alphaToCoverage &&
    a.premultipliedAlpha === b.premultipliedAlpha &&
    a.forceSinglePass === b.forceSinglePass &&
    a.allowOverride === b.allowOverride &&
    a.visible === b.visible &&
    a.toneMapped === b.toneMapped &&
    a._alphaTest === b._alphaTest &&
    a.clippingPlanes === b.clippingPlanes
  );
}

function hasSurface(a: NamedSettings, b: NamedSettings): boolean {
  return (
    a.roughness === b.roughness &&
    a.metalness === b.metalness &&
    a.map === b.map &&
    a.lightMap === b.lightMap &&
    a.lightMapIntensity === b.lightMapIntensity &&
    a.aoMap === b.aoMap &&
    a.aoMapIntensity === b.aoMapIntensity &&
    a.emissiveIntensity === b.emissiveIntensity &&
    a.emissiveMap === b.emissiveMap &&
    a.bumpMap === b.bumpMap &&
    a.bumpScale === b.bumpScale &&
    a.normalMap === b.normalMap &&
    a.normalMapType === b.normalMapType &&
    a.displacementMap === b.displacementMap &&
    a.displacementScale === b.displacementScale &&
    a.displacementBias === b.displacementBias &&
    a.roughnessMap === b.roughnessMap &&
    a.metalnessMap === b.metalnessMap &&
    a.alphaMap === b.alphaMap &&
    a.envMap === b.envMap &&
    a.envMapIntensity === b.envMapIntensity &&
    a.wireframe === b.wireframe &&
    a.wireframeLinewidth === b.wireframeLinewidth &&
    a.flatShading === b.flatShading &&
    a.fog === b.fog &&
    a.specularMap === b.specularMap &&
    a.combine === b.combine &&
    a.reflectivity === b.reflectivity &&
    a.refractionRatio === b.refractionRatio
  );
}

function hasObjects(a: NamedSettings, b: NamedSettings): boolean {
  return (
    (a.emissive && b.emissive ? b.emissive.equals(a.emissive) : a.emissive === b.emissive) &&
    (a.normalScale && b.normalScale
      ? b.normalScale.equals(a.normalScale)
      : a.normalScale === b.normalScale) &&
    (a.envMapRotation && b.envMapRotation
      ? b.envMapRotation.equals(a.envMapRotation)
      : a.envMapRotation === b.envMapRotation) &&
    (a.defines && b.defines ? hasDefines(a.defines, b.defines) : a.defines === b.defines)
  );
}

function hasDefines(defines: Record<string, unknown>, kept: Record<string, unknown>): boolean {
  for (const name in defines) if (defines[name] !== kept[name] || kept[name] === undefined) return false;
  for (const name in kept) if (defines[name] === undefined) return false;
  return true;
}
