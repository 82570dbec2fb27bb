import { untracked } from '@angular/core';
import { ɵsettle } from 'ngt3d/renderer';
import type { Camera, Scene } from 'three';
import type { Store } from '../types/state';
import type { ErrorThrottle } from './error-throttle';
import { Quarantine } from './quarantine';

/**
 * What a hook goes around. `picture` is all that a frame draws; `scene` is the drawing of the canvas's own
 * scene within that; `render` is each call of the renderer's `render`, whoever makes it.
 */
export type NgtDrawStep = 'picture' | 'scene' | 'render';

/** Does its work before and after calling `draw`, or draws in its own way and leaves that out. */
export type NgtDrawHook = (draw: () => void, scene: Scene, camera: Camera) => void;

/** The hooks of one canvas. */
export interface DrawHooks {
  /** Calls `draw` through the hooks of a step. */
  run(step: NgtDrawStep, draw: () => void, scene: Scene, camera: Camera): void;
  /** Puts the `render` hooks on the renderer, which may be newer than they are. */
  followRenders(): void;
}

/** The one place that draws a canvas. */
export class Drawing {
  readonly quarantine = new Quarantine(
    (object, error) => this.errors.report(object, error),
    () => this.storeOf().snapshot.invalidate(),
  );
  /** The kit brings these with the first hook, so that an app with no add-on need not bundle them. */
  hooks: DrawHooks | null = null;
  private inPicture = false;

  constructor(
    private readonly storeOf: () => Store,
    readonly errors: ErrorThrottle,
  ) {}

  /** A hook or a callback that asks for the picture while it is being drawn gets the one under way. */
  drawPicture(content: () => void): void {
    if (this.inPicture) return;
    this.inPicture = true;
    try {
      this.hooks?.followRenders();
      const { scene, camera, contextLost } = this.storeOf().snapshot;
      if (contextLost) content();
      else this.attempt(() => this.step('picture', content, scene, camera));
    } finally {
      this.inPicture = false;
    }
  }

  drawScene(): void {
    untracked(ɵsettle);
    const { gl, scene, camera, contextLost } = this.storeOf().snapshot;
    if (contextLost) return;
    const render = (): void => {
      const target = gl.getRenderTarget?.();
      try {
        this.step('scene', () => gl.render(scene, camera), scene, camera);
      } catch (error) {
        // It may have been in the middle of a shadow map.
        gl.setRenderTarget?.(target);
        throw error;
      }
    };
    this.attempt(() => this.quarantine.draw(scene, render));
  }

  private step(step: NgtDrawStep, draw: () => void, scene: Scene, camera: Camera): void {
    if (this.hooks) this.hooks.run(step, draw, scene, camera);
    else draw();
  }

  private attempt(draw: () => void): void {
    try {
      draw();
    } catch (error) {
      this.errors.report(this, error);
    }
  }
}
