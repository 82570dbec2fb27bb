import type { Camera, Scene } from 'three';

/** Anything that can draw a scene. */
export interface NgtRendererLike {
  render(scene: Scene, camera: Camera): unknown;
  dispose?(): void;
}

export function isRenderer(value: unknown): value is NgtRendererLike {
  return typeof (value as Partial<NgtRendererLike> | undefined)?.render === 'function';
}
