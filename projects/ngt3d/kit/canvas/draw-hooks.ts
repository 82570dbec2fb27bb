import type { NgtState, SignalState, ɵDrawHooks, ɵNgtDrawHook, ɵNgtDrawStep } from 'ngt3d';
import type { Camera, Scene, WebGLRenderer } from 'three';

/** What the add-ons of one canvas have put around its drawing. */
export class DrawHooks implements ɵDrawHooks {
  private readonly hooks: Record<ɵNgtDrawStep, readonly ɵNgtDrawHook[]> = {
    picture: [],
    scene: [],
    render: [],
  };
  private unwrap: (() => void) | null = null;

  constructor(
    private readonly store: SignalState<NgtState>,
    private readonly report: (hook: ɵNgtDrawHook, error: unknown) => void,
  ) {}

  /** The first to be added is the outermost. The result takes the hook away. */
  around(step: ɵNgtDrawStep, hook: ɵNgtDrawHook): () => void {
    // A wrapper, so that one function can be added twice and removed once.
    const entry: ɵNgtDrawHook = (...parameters) => hook(...parameters);
    this.hooks[step] = [...this.hooks[step], entry];
    this.followRenders();
    return () => {
      this.hooks[step] = this.hooks[step].filter((other) => other !== entry);
      this.followRenders();
    };
  }

  run(step: ɵNgtDrawStep, draw: () => void, scene: Scene, camera: Camera): void {
    this.through(this.hooks[step], draw, scene, camera);
  }

  /** A hook that throws before it has drawn is passed over, so that it cannot blank the canvas. */
  private through(
    [hook, ...inner]: readonly ɵNgtDrawHook[],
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
      this.report(hook, error);
      next();
    }
  }

  /** Mirrors, cube cameras and composers call the renderer directly, so it is wrapped while a hook wants those. */
  followRenders(): void {
    const { gl } = this.store.snapshot;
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
