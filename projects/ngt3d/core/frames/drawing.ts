import { untracked } from '@angular/core';
import { ɵsettle } from 'ngt3d/renderer';
import type { Camera, Scene, WebGLRenderer } from 'three';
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

/** The one place that draws a canvas. */
export class Drawing {
  readonly quarantine = new Quarantine(
    (object, error) => this.errors.report(object, error),
    () => this.storeOf().snapshot.invalidate(),
  );
  private readonly hooks: Record<NgtDrawStep, readonly NgtDrawHook[]> = {
    picture: [],
    scene: [],
    render: [],
  };
  private unwrap: (() => void) | null = null;
  private inPicture = false;

  constructor(
    private readonly storeOf: () => Store,
    private readonly errors: ErrorThrottle,
  ) {}

  /** The first to be added is the outermost. The result takes the hook away. */
  around(step: NgtDrawStep, hook: NgtDrawHook): () => void {
    // A wrapper, so that one function can be added twice and removed once.
    const entry: NgtDrawHook = (...parameters) => hook(...parameters);
    this.hooks[step] = [...this.hooks[step], entry];
    this.followRenders();
    return () => {
      this.hooks[step] = this.hooks[step].filter((other) => other !== entry);
      this.followRenders();
    };
  }

  /** A hook or a callback that asks for the picture while it is being drawn gets the one under way. */
  drawPicture(content: () => void): void {
    if (this.inPicture) return;
    this.inPicture = true;
    try {
      this.followRenders();
      const { scene, camera, contextLost } = this.storeOf().snapshot;
      if (contextLost) content();
      else this.attempt(() => this.through(this.hooks.picture, content, scene, camera));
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
        this.through(this.hooks.scene, () => gl.render(scene, camera), scene, camera);
      } catch (error) {
        // It may have been in the middle of a shadow map.
        gl.setRenderTarget?.(target);
        throw error;
      }
    };
    this.attempt(() => this.quarantine.draw(scene, render));
  }

  private attempt(draw: () => void): void {
    try {
      draw();
    } catch (error) {
      this.errors.report(this, error);
    }
  }

  /** A hook that throws before it has drawn is passed over, so that it cannot blank the canvas. */
  private through(
    [hook, ...inner]: readonly NgtDrawHook[],
    draw: () => void,
    scene: Scene,
    camera: Camera,
  ): void {
    if (!hook) return draw();
    let drew = false;
    const next = (): void => {
      drew = true;
      this.through(inner, draw, scene, camera);
    };
    try {
      hook(next, scene, camera);
    } catch (error) {
      if (drew) throw error;
      this.errors.report(hook, error);
      next();
    }
  }

  /** Mirrors, cube cameras and composers call the renderer directly, so it is wrapped while a hook wants those. */
  private followRenders(): void {
    const { gl } = this.storeOf().snapshot;
    if (!gl || this.hooks.render.length > 0 === !!this.unwrap) return;
    this.unwrap?.();
    this.unwrap = this.unwrap ? null : this.wrap(gl);
  }

  private wrap(gl: WebGLRenderer): () => void {
    const { render } = gl;
    let wanted = true;
    const wrapper = (gl.render = (scene, camera) => {
      let result: void;
      const draw = (): void => void (result = render.call(gl, scene, camera));
      this.through(wanted ? this.hooks.render : [], draw, scene as Scene, camera);
      return result;
    });
    return () => {
      // Under someone else's wrapper it has to stay, and then only passes the call on.
      wanted = false;
      if (gl.render === wrapper) gl.render = render;
    };
  }
}
