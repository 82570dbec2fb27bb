import type { NgtGLDefaultOptions } from 'ngt3d';
import { WebGPURenderer } from 'three/webgpu';

/** Options for the constructor of three's `WebGPURenderer`. */
export type NgtWebGpuOptions = Omit<NonNullable<ConstructorParameters<typeof WebGPURenderer>[0]>, 'canvas'>;

type Factory = (defaultsOrCanvas: NgtGLDefaultOptions | HTMLCanvasElement) => Promise<WebGPURenderer>;

const NO_OPTIONS: NgtWebGpuOptions = {};
const factories = /* @__PURE__ */ new WeakMap<NgtWebGpuOptions, Factory>();

/**
 * For `[gl]="webgpu()"`: draws with three's `WebGPURenderer`, on WebGL 2 where the browser has no WebGPU.
 * The same options give the same function, so a template can call it.
 */
export function webgpu(options: NgtWebGpuOptions = NO_OPTIONS): Factory {
  let factory = factories.get(options);
  if (!factory)
    factories.set(
      options,
      (factory = (given) => createRenderer('canvas' in given ? given.canvas : given, options)),
    );
  return factory;
}

async function createRenderer(canvas: HTMLCanvasElement, options: NgtWebGpuOptions): Promise<WebGPURenderer> {
  const parameters = { antialias: true, alpha: true, ...options, canvas };
  // three falls back by itself, but with a warning, and with a crash where there is no WebGL 2 either.
  const forceWebGL = options.forceWebGL || !(options.device || (await hasAdapter()));
  if (forceWebGL && !hasWebGl())
    throw new Error('ngt3d: neither WebGPU nor WebGL 2 is available in this browser.');
  const renderer = new WebGPURenderer({ ...parameters, forceWebGL });
  await renderer.init();
  return renderer;
}

async function hasAdapter(): Promise<boolean> {
  const { gpu } = navigator as { gpu?: { requestAdapter(): Promise<unknown> } };
  return !!(await gpu?.requestAdapter().catch(() => null));
}

/** Asks a canvas of its own, since a context keeps the attributes that it was first asked for with. */
function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return !!context;
}
