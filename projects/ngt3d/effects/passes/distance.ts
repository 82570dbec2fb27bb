import {
  type Camera,
  type PerspectiveCamera,
  Vector4,
  WebGPUCoordinateSystem,
  type WebGLRenderer,
} from 'three';
import { Shader } from './shader';

/**
 * Turns a depth buffer of any kind into the distance along the view, which `unpackFloat(fetch(…))` reads.
 * Where nothing was drawn, that is 1e20.
 */
export function createDistanceShader(): Shader {
  return new Shader(/* glsl */ `
    uniform vec4 unproject;
    uniform vec4 clip;
    uniform vec4 logarithmic;
    vec4 effect(vec4 color, vec2 uv) {
      if (color.r == clip.z) { return packFloat(1e20); }
      if (logarithmic.w > 0.5) { return packFloat(logarithmic.x * exp2(color.r * logarithmic.y) + logarithmic.z); }
      float z = color.r * clip.x + clip.y;
      return packFloat(-(unproject.x * z + unproject.y) / (unproject.z * z + unproject.w));
    }`);
}

/** Tells that shader how a camera's depth was written. */
export function describeDepth(shader: Shader, gl: WebGLRenderer, camera: Camera): Shader {
  const { near, far, isPerspectiveCamera, reversedDepth } = camera as PerspectiveCamera;
  const onNodes = 'isWebGPURenderer' in gl;
  const { logarithmicDepthBuffer } = (onNodes ? gl : gl.capabilities) as { logarithmicDepthBuffer?: boolean };
  const isLogarithmic = +!!(logarithmicDepthBuffer && isPerspectiveCamera);
  const fromZero = reversedDepth || camera.coordinateSystem === WebGPUCoordinateSystem;
  // Not `projectionMatrixInverse`, which code that sets a projection by hand tends to forget.
  const { elements: e } = camera.projectionMatrix;
  return shader.set({
    unproject: new Vector4(-e[15], e[14], e[11], -e[10]),
    clip: new Vector4(fromZero ? 1 : 2, fromZero ? 0 : -1, reversedDepth ? 0 : 1, 0),
    logarithmic: onNodes
      ? new Vector4(near, Math.log2(far / near), 0, isLogarithmic)
      : new Vector4(1, Math.log2(far + 1), -1, isLogarithmic),
  });
}
