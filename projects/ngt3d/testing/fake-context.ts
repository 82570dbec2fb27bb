/** Limits of a modest GPU, by the name of the constant that asks for each. */
const PARAMETERS: Record<string, unknown> = {
  VERSION: 'WebGL 2.0',
  SHADING_LANGUAGE_VERSION: 'WebGL GLSL ES 3.00',
  VIEWPORT: [0, 0, 1, 1],
  SCISSOR_BOX: [0, 0, 1, 1],
  MAX_TEXTURE_SIZE: 8192,
  MAX_CUBE_MAP_TEXTURE_SIZE: 8192,
  MAX_VERTEX_UNIFORM_VECTORS: 1024,
  MAX_FRAGMENT_UNIFORM_VECTORS: 1024,
  MAX_SAMPLES: 4,
};
const OTHER_LIMITS = 16;

/**
 * A WebGL 2 context that accepts every call and draws nothing. With it, three's real `WebGLRenderer` runs
 * without a GPU, so whatever a scene asks of `gl` is there.
 */
export function createFakeContext(canvas: HTMLCanvasElement): WebGL2RenderingContext {
  const constants: string[] = [];
  const members: Record<string, unknown> = {
    canvas,
    drawingBufferColorSpace: 'srgb',
    get drawingBufferWidth() {
      return canvas.width;
    },
    get drawingBufferHeight() {
      return canvas.height;
    },
    getContextAttributes: () => ({ alpha: true, antialias: false, depth: true, stencil: false }),
    getParameter: (constant: number) => PARAMETERS[constants[constant - 1]] ?? OTHER_LIMITS,
    getShaderPrecisionFormat: () => ({ precision: 23, rangeMin: 127, rangeMax: 127 }),
    // Every program links, and has no attributes or uniforms.
    getProgramParameter: (_: unknown, constant: number) =>
      constants[constant - 1].startsWith('ACTIVE_') ? 0 : true,
    getShaderParameter: () => true,
    getProgramInfoLog: () => '',
    getShaderInfoLog: () => '',
    getExtension: () => context,
    getSupportedExtensions: () => [],
    isContextLost: () => false,
    getError: () => context.NO_ERROR,
    checkFramebufferStatus: () => context.FRAMEBUFFER_COMPLETE,
    clientWaitSync: () => context.ALREADY_SIGNALED,
  };
  const context = new Proxy(members, {
    get(known, name) {
      // Without `then`, it is no promise.
      if (typeof name === 'symbol' || name === 'then') return undefined;
      return (known[name] ??= /^[A-Z]/.test(name) ? constants.push(name) : () => ({}));
    },
  }) as unknown as WebGL2RenderingContext;
  return context;
}
