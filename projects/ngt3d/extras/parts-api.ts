export { NgtsOrthographicCamera } from './cameras/orthographic-camera';
export { NgtsPerspectiveCamera } from './cameras/perspective-camera';

export { NgtsBounds } from './controls/bounds';
export { NgtsGizmoViewport } from './controls/gizmo-viewport';
export { NgtsOrbitControls } from './controls/orbit-controls';
export { NgtsPointerLockControls } from './controls/pointer-lock-controls';
export {
  type NgtsPose,
  NgtsTransformControls,
  type NgtsTransformEvent,
  type NgtsTransformMode,
} from './controls/transform-controls';

export { NgtsBillboard } from './content/billboard';
export { NgtsDetailed } from './content/detailed';
export { NgtsEdges } from './content/edges';
export { NgtsHTML } from './content/html';
export { NgtsLine, type NgtsLinePoint } from './content/line';
export { NgtsText } from './content/text';
export type { NgtsTextMesh } from './content/troika';

export { NgtsCenter } from './staging/center';
export { NgtsContactShadows } from './staging/contact-shadows';
export { NgtsEnvironment } from './staging/environment';
export { NgtsFloat } from './staging/float';
export { NgtsGrid } from './staging/grid';
export { NgtsRenderTexture, NgtsRenderTextureContent, NgtsRenderTextureImpl } from './staging/render-texture';
export { NgtsSky } from './staging/sky';
