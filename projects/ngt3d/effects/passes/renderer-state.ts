import { Color, ColorManagement, NoToneMapping, type WebGLRenderer } from 'three';

/** Runs `draw` with some properties of an object changed. */
export function withValues<T extends object>(object: T, values: Partial<T>, draw: () => void): void {
  const keys = Object.keys(values) as (keyof T)[];
  const before = keys.map((key) => object[key]);
  Object.assign(object, values);
  try {
    draw();
  } finally {
    keys.forEach((key, at) => (object[key] = before[at]));
  }
}

/** Runs `draw`, in which a render begins by clearing its target to transparent black. */
export function onTransparent(gl: WebGLRenderer, draw: () => void): void {
  const [color, alpha] = [gl.getClearColor(new Color()), gl.getClearAlpha()];
  gl.setClearColor(0, 0);
  try {
    withValues(gl, { autoClear: true, autoClearColor: true, autoClearDepth: true }, draw);
  } finally {
    gl.setClearColor(color, alpha);
  }
}

/** Runs passes: they clear nothing, add to the scene's counts in `info`, and leave the render target as it was. */
export function asPasses(gl: WebGLRenderer, draw: () => void): void {
  const [target, face, level] = [gl.getRenderTarget(), gl.getActiveCubeFace(), gl.getActiveMipmapLevel()];
  try {
    withValues(gl.info, { autoReset: false }, () => withValues(gl, { autoClear: false }, draw));
  } finally {
    gl.setRenderTarget(target, face, level);
  }
}

/** Runs `draw`, in which the WebGPU renderer puts colours on the canvas as they are. */
export function undeveloped(gl: WebGLRenderer, draw: () => void): void {
  withValues(gl, { toneMapping: NoToneMapping, outputColorSpace: ColorManagement.workingColorSpace }, draw);
}
