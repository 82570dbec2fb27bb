import * as extras from 'ngt3d/extras';

export const imports: unknown[] = [
  extras.NgtsBillboard,
  extras.NgtsBounds,
  extras.NgtsCenter,
  extras.NgtsContactShadows,
  extras.NgtsDetailed,
  extras.NgtsEdges,
  extras.NgtsEnvironment,
  extras.NgtsFloat,
  extras.NgtsGizmoViewport,
  extras.NgtsGrid,
  extras.NgtsHTML,
  extras.NgtsLine,
  extras.NgtsOrbitControls,
  extras.NgtsOrthographicCamera,
  extras.NgtsPerspectiveCamera,
  extras.NgtsPointerLockControls,
  extras.NgtsRenderTexture,
  extras.NgtsSky,
  extras.NgtsText,
  extras.NgtsTransformControls,
];
export const globals = {
  lazyWebGPU: async (canvas: never) => (await import('ngt3d/webgpu')).webgpu({ antialias: false })(canvas),
};
