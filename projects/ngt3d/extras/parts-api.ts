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

export { NgtsHTML } from './content/html';
export { NgtsText } from './content/text';
export type { NgtsTextMesh } from './content/troika';
