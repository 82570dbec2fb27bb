import type { WebGLRenderer } from 'three';
import type * as WebGpu from 'three/webgpu';

/** The classes of `three/webgpu` with which an add-on can draw shaders of its own. */
export type NgtNodeClasses = Pick<
  typeof WebGpu,
  | 'AttributeNode'
  | 'CodeNode'
  | 'NodeMaterial'
  | 'QuadMesh'
  | 'RenderOutputNode'
  | 'Texture3DNode'
  | 'TextureNode'
  | 'UniformNode'
>;

/**
 * The node classes of a renderer that `webgpu()` has made, and null for any other. An add-on that imported them
 * would put `three/webgpu` into the bundle of a WebGL app.
 */
export function nodeClassesOf(gl: WebGLRenderer): NgtNodeClasses | null {
  return (gl as { ɵnodeClasses?: NgtNodeClasses }).ɵnodeClasses ?? null;
}
