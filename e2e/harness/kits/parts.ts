import * as extras from 'ngt3d/extras';

export const imports: unknown[] = [
  extras.NgtsBounds,
  extras.NgtsGizmoViewport,
  extras.NgtsHTML,
  extras.NgtsOrbitControls,
  extras.NgtsOrthographicCamera,
  extras.NgtsPerspectiveCamera,
  extras.NgtsPointerLockControls,
  extras.NgtsText,
  extras.NgtsTransformControls,
];
export const globals = {};
