import type { NgtGLDefaultOptions } from 'ngt3d';
import {
  AttributeNode,
  CodeNode,
  NodeMaterial,
  QuadMesh,
  RenderOutputNode,
  Texture3DNode,
  TextureNode,
  UniformNode,
  WebGPURenderer,
} from 'three/webgpu';

/** Options for the constructor of three's `WebGPURenderer`. */
export type NgtWebGpuOptions = Omit<NonNullable<ConstructorParameters<typeof WebGPURenderer>[0]>, 'canvas'>;

type Factory = (defaultsOrCanvas: NgtGLDefaultOptions | HTMLCanvasElement) => Promise<WebGPURenderer>;

/** What three's two back ends draw with. Its types leave these out. */
interface Backend {
  device?: { lost: Promise<unknown> };
  gl?: WebGL2RenderingContext;
}

/** The renderer's private loop. */
interface AnimationLoop {
  _requestId: number | null;
  start(): void;
  stop(): void;
}

/** The renderer's private record of what it has sent to the GPU. */
interface Nodes {
  needsRefresh(draw: object): unknown;
}

const NO_OPTIONS: NgtWebGpuOptions = {};
const factories = /* @__PURE__ */ new WeakMap<NgtWebGpuOptions, Factory>();

/**
 * For `[gl]="webgpu()"`: draws with three's `WebGPURenderer`, on WebGL 2 where the browser has no WebGPU.
 * The same options give the same function, so a template can call it.
 * This renderer does not recover from a lost device or context: `contextLost` stays set until a new canvas.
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
  const forceWebGL = options.forceWebGL || !(options.device || (await hasAdapter(options)));
  if (forceWebGL && !hasWebGl())
    throw new Error('ngt3d: neither WebGPU nor WebGL 2 is available in this browser.');
  const renderer = new WebGPURenderer({ ...parameters, forceWebGL });
  await renderer.init();
  restBetweenFrames(renderer);
  completeNotes(renderer);
  lendNodeClasses(renderer);
  const { device, gl } = renderer.backend as Backend;
  if (device) reportDeviceLoss(renderer, device.lost);
  if (gl) {
    refuseRestoredContext(canvas, gl);
    if (!options.context) releaseContextWith(renderer, gl);
  }
  return renderer;
}

/**
 * From its first frame on, three asks for an animation frame for ever, only to keep its own time, which would
 * keep a page with `frameloop="demand"` busy. A render starts that loop anew, so it can stop after each one.
 */
function restBetweenFrames(renderer: WebGPURenderer): void {
  const { _animation: loop } = renderer as { _animation?: AnimationLoop };
  // A three that starts the loop in `init` does not start it again, and its shaders' time would stand still.
  if (loop?._requestId !== null) return;
  const start = loop.start.bind(loop);
  loop.start = () => {
    start();
    // The passes of one frame, shadows among them, must all see the same frame number.
    queueMicrotask(() => {
      if (!renderer.getAnimationLoop()) loop.stop();
    });
  };
}

/**
 * three compares a draw with its notes of it, but not the first with a program, and only up to the first difference.
 * So it would miss a value that changes along with another, and changes back for the next frame.
 */
function completeNotes(renderer: WebGPURenderer): void {
  const { _nodes: nodes } = renderer as unknown as { _nodes?: Nodes };
  if (!nodes?.needsRefresh) return;
  const needsRefresh = nodes.needsRefresh.bind(nodes);
  nodes.needsRefresh = (draw) => {
    const answer = needsRefresh(draw);
    // Each comparison brings one more note up to date: the matrix, the material, the geometry, the morph targets.
    for (let again = answer, left = 4; again && left > 0; left--) again = needsRefresh(draw);
    return answer;
  };
}

/** For the kit's `nodeClassesOf`. The renderer needs each of these itself, so they add nothing to a bundle. */
function lendNodeClasses(renderer: WebGPURenderer): void {
  const inputs = { AttributeNode, Texture3DNode, TextureNode, UniformNode };
  Object.assign(renderer, {
    ɵnodeClasses: { ...inputs, CodeNode, NodeMaterial, QuadMesh, RenderOutputNode },
  });
}

/** The canvas knows of a loss by WebGL's event, so a lost device sends the same. */
function reportDeviceLoss(renderer: WebGPURenderer, lost: Promise<unknown>): void {
  void lost.then(() => renderer.domElement.dispatchEvent(new Event('webglcontextlost')));
}

/**
 * three's WebGL back end never draws again after a loss. So the canvas must not hear that all is well, and the
 * context is given up again, in which three would only try to delete what belonged to the old one.
 */
function refuseRestoredContext(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): void {
  const hush = (event: Event): void => event.stopImmediatePropagation();
  canvas.addEventListener('webglcontextrestored', (event) => {
    hush(event);
    canvas.addEventListener('webglcontextlost', hush, { capture: true });
    loseContext(gl);
  });
}

/** three destroys its WebGPU device when disposed, but leaves a context to the garbage collector. */
function releaseContextWith(renderer: WebGPURenderer, gl: WebGL2RenderingContext): void {
  const dispose = renderer.dispose.bind(renderer);
  renderer.dispose = async () => {
    await dispose();
    loseContext(gl);
  };
}

/** Asks as three does, for an adapter that may have only the features of OpenGL ES. */
async function hasAdapter({ powerPreference }: NgtWebGpuOptions): Promise<boolean> {
  const { gpu } = navigator as { gpu?: { requestAdapter(options: object): Promise<unknown> } };
  return !!(await gpu?.requestAdapter({ powerPreference, featureLevel: 'compatibility' }).catch(() => null));
}

/** Asks a canvas of its own, since a context keeps the attributes that it was first asked for with. */
function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  if (context) loseContext(context);
  return !!context;
}

function loseContext(gl: WebGL2RenderingContext): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}
