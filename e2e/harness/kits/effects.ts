import { NGT_EFFECTS } from 'ngt3d/effects';
import { drawingOf } from 'ngt3d/kit';

/** What the GPU has been asked for so far. */
const tally = { frames: 0, programs: 0, renders: 0 };

function count(type: { prototype: object } | undefined, method: string) {
  const methods = type?.prototype as Record<string, (...parameters: unknown[]) => unknown> | undefined;
  const original = methods?.[method];
  if (!methods || !original) return;
  methods[method] = function (...parameters) {
    tally.programs++;
    return original.apply(this, parameters);
  };
}
count(WebGL2RenderingContext, 'linkProgram');
count((window as any).GPUDevice, 'createRenderPipeline');

/** Keeps a copy of each picture as a page of this colour would show it, which is quicker than a screenshot. */
function film(store: Parameters<typeof drawingOf>[0], page: string) {
  const copy = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  drawingOf(store).around('render', (draw) => (tally.renders++, draw()));
  drawingOf(store).around('picture', (draw) => {
    tally.frames++;
    tally.renders = 0;
    draw();
    const canvas = store.snapshot.gl.domElement;
    if (canvas.width * canvas.height === 0) return;
    Object.assign(copy.canvas, { width: canvas.width, height: canvas.height });
    copy.fillStyle = page;
    copy.fillRect(0, 0, canvas.width, canvas.height);
    copy.drawImage(canvas, 0, 0);
  });
  return () => copy.canvas.toDataURL();
}

export const imports: unknown[] = [NGT_EFFECTS];
export const globals = {
  tally,
  film,
  /** Draws something more whenever the canvas has drawn its scene. */
  overPicture: (store: Parameters<typeof drawingOf>[0], more: (state: object) => void) =>
    drawingOf(store).around('scene', (draw) => (draw(), more(store.snapshot))),
  /** For `[gl]`. */
  nodeRenderer: (options: object) => async (canvas: never) =>
    (await import('ngt3d/webgpu')).webgpu(options)(canvas),
  loadShaderPass: async () => (await import('three/addons/postprocessing/ShaderPass.js')).ShaderPass,
};
