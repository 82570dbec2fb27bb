import type { Camera, Scene } from 'three';

/** Anything that can draw a scene. */
export interface NgtRendererLike {
  render(scene: Scene, camera: Camera): unknown;
}

export function isRenderer(value: unknown): value is NgtRendererLike {
  return typeof (value as Partial<NgtRendererLike> | undefined)?.render === 'function';
}
