import { Scene, type WebGLRenderer } from 'three';
import type { NgtState } from 'ngt3d';

/** What the inspector draws over the picture. It is a scene of its own, so no shadow, effect or export has it. */
export class Overlay {
  readonly scene = new Scene();
  /** How many of the geometries that the renderer holds are the overlay's. */
  geometries = 0;

  draw({ gl, camera, contextLost }: NgtState): void {
    if (contextLost || gl.xr?.isPresenting) return;
    const { info, autoClear } = gl;
    const [held, target, { autoReset }] = [info.memory.geometries, gl.getRenderTarget(), info];
    const counts = countsOf(gl);
    const layers = camera.layers.mask;
    info.autoReset = gl.autoClear = false;
    camera.layers.enable(0);
    gl.setRenderTarget(null);
    try {
      gl.render(this.scene, camera);
    } finally {
      gl.setRenderTarget(target);
      camera.layers.mask = layers;
      gl.autoClear = autoClear;
      info.autoReset = autoReset;
      Object.assign(info.render, counts);
      this.geometries += info.memory.geometries - held;
    }
  }
}

/** All but the counters by which a renderer tells one render from the next. */
function countsOf(gl: WebGLRenderer): object {
  const identifying = 'isWebGPURenderer' in gl ? 'calls' : 'frame';
  return Object.fromEntries(Object.entries(gl.info.render).filter(([name]) => name !== identifying));
}
