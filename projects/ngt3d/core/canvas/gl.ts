import { WebGLRenderer } from 'three';
import { isRenderer } from '../base/is-renderer';
import { trackMaterials } from './material-listeners';
import type { NgtGLDefaultOptions, NgtGLOptions } from './options';

/** A renderer, and what gives back everything that was taken to make it. */
export interface Graphics {
  readonly gl: WebGLRenderer;
  release(): void;
}

/** Makes the renderer that `[gl]` asks for. Under `[sceneGraph]`, a factory takes the bare canvas. */
export function createGraphics(
  option: NgtGLOptions | undefined,
  canvas: HTMLCanvasElement,
  factoryTakesCanvas: boolean,
): Graphics | Promise<Graphics> {
  // A renderer that was passed in is the user's to dispose.
  if (isRenderer(option)) return { gl: option as WebGLRenderer, release: () => undefined };
  const defaults: NgtGLDefaultOptions = {
    canvas,
    antialias: true,
    alpha: true,
    powerPreference: 'high-performance',
  };
  if (typeof option !== 'function') return owned(createWebGlRenderer({ ...defaults, ...(option as object) }));
  const made: unknown = option((factoryTakesCanvas ? canvas : defaults) as never);
  return isRenderer(made) ? owned(made) : Promise.resolve(made).then(owned);
}

function createWebGlRenderer(parameters: NgtGLDefaultOptions & { context?: unknown }): WebGLRenderer {
  // three logs errors when it gets no context. Asking first keeps the fallback quiet; three then gets this one.
  if (!parameters.context && !parameters.canvas.getContext('webgl2', { ...parameters, alpha: true })) {
    throw new Error('ngt3d: WebGL 2 is not available in this browser.');
  }
  return new WebGLRenderer(parameters as NgtGLDefaultOptions);
}

function owned(renderer: unknown): Graphics {
  if (!isRenderer(renderer)) throw new TypeError('ngt3d: the [gl] function must return a renderer.');
  const gl = renderer as WebGLRenderer;
  const forgetMaterials = trackMaterials(gl);
  return {
    gl,
    release: () => {
      forgetMaterials();
      gl.dispose?.();
      // A page may hold only a few contexts, and the garbage collector is in no hurry to free one.
      if (gl.forceContextLoss && !gl.getContext().isContextLost()) gl.forceContextLoss();
    },
  };
}
