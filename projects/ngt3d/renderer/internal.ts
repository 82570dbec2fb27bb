export { fallBackOn } from './elements/catalogue';
export { withArgs } from './elements/creation';
export { claimPrimitive, type PrimitiveHandle } from './elements/sharing';
export { bindProperties } from './properties/property-set';
export { installRenderer } from './provider';
export { SceneRenderer } from './scene-renderer';
export { afterSettling, settle } from './settle';
export { isOutletContent, pointOutlet } from './tree/outlets';
export type { Creator, SceneRoot } from './types';
