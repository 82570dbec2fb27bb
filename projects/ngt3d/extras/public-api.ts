// Loading
export { NgtsLoader } from './loading/loader';
export { injectProgress, type NgtProgress as NgtsProgress } from 'ngt3d/kit';
export {
  injectNgtsTextureLoader,
  type NgtsTextureOptions,
  textureResource,
} from './textures/texture-resource';
export { injectAnimations, type NgtsAnimationOptions, type NgtsAnimations } from './models/animations';
export type { NgtsPlayOptions } from './models/clip-player';
export { NgtsGLTF } from './models/gltf';
export {
  gltfResource,
  injectNgtsGLTFLoader,
  type NgtsGLTFOptions,
  type NgtsGLTFResult,
} from './models/gltf-resource';
export type { NgtsModel } from './models/model-copy';
export { injectModelParts, type NgtsPartAddress } from './models/model-parts';

// Controls and cameras
export { NgtsOrthographicCamera } from './cameras/orthographic-camera';
export { NgtsPerspectiveCamera } from './cameras/perspective-camera';
export { NgtsBounds } from './controls/bounds';
export { NgtsGizmoViewport } from './controls/gizmo-viewport';
export { type NgtsFlight, NgtsOrbitControls } from './controls/orbit-controls';
export { NgtsPointerLockControls } from './controls/pointer-lock-controls';
export {
  type NgtsPose,
  NgtsTransformControls,
  type NgtsTransformEvent,
  type NgtsTransformMode,
} from './controls/transform-controls';

// Content
export { NgtsBillboard } from './content/billboard';
export { NgtsDetailed } from './content/detailed';
export { NgtsEdges } from './content/edges';
export { NgtsHTML } from './content/html';
export { NgtsLine, type NgtsLinePoint } from './content/line';
export { NgtsText } from './content/text';
export type { NgtsTextMesh } from './content/troika';

// Staging
export { NgtsCenter } from './staging/center';
export { NgtsContactShadows } from './staging/contact-shadows';
export { NgtsEnvironment } from './staging/environment';
export { NgtsFloat } from './staging/float';
export { NgtsGrid } from './staging/grid';
export { NgtsRenderTexture, NgtsRenderTextureContent, NgtsRenderTextureImpl } from './staging/render-texture';
export { NgtsSky } from './staging/sky';
