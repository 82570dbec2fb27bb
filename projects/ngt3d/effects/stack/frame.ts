import type { Camera, Scene, Texture, WebGLRenderer } from 'three';
import type { Painter } from '../passes/painter';
import type { Shader } from '../passes/shader';

/**
 * How the scene gets its colours with no stack, which the stack has to match:
 * - `direct`: WebGL's materials do the tone mapping and the encoding, each for itself, and blend afterwards.
 * - `developed`: the WebGPU renderer blends linear light, and converts the finished picture.
 * - `linear`: a render target keeps linear light.
 */
export type Route = 'direct' | 'developed' | 'linear';

/** What the effects know of the picture that is being drawn. */
export interface Frame {
  readonly gl: WebGLRenderer;
  readonly painter: Painter;
  readonly scene: Scene;
  readonly camera: Camera;
  readonly route: Route;
  /** In pixels of the picture. */
  readonly width: number;
  readonly height: number;
  /** How many of those make a CSS pixel. */
  readonly pixelRatio: number;
  /** The scene's distance from the camera, for an effect that `needsDepth`. */
  distances(): Texture;
}

/** An effect as the stack sees it. */
export interface Step {
  /** Its part of a pass. */
  readonly shader: Shader;
  /** Whether it looks at other pixels than its own, so that the effects before it have to be drawn first. */
  readonly readsPicture?: boolean;
  readonly needsDepth?: boolean;
  /** Whether it tells apart what is brighter than white. */
  readonly needsRange?: boolean;
  /**
   * Tone mapping crowds all bright light just below white, so the least shade or blur would put a glow out, and a white
   * line would blaze. One that `seeks` light therefore reads the picture from before any that `keeps` it.
   */
  readonly light?: 'seeks' | 'keeps';
}

/** An effect in its place in a stack. */
export interface Member {
  /** Null while it has nothing that could be compiled. */
  step(): Step | null;
  /** Whether the template wants it. The stack keeps its targets while any is. */
  isEnabled(): boolean;
  /** Whether it would change this picture. */
  shows(scene: Scene): boolean;
  /** Draws what its shader reads, and sets the uniforms. Returns false if it has failed. */
  prepare(frame: Frame, picture: Texture): boolean;
  /** Tells it who holds the programs with its shaders, so that it can free them. */
  join(painter: Painter): void;
  /** Frees its targets, until it is next prepared. */
  rest(): void;
}
