// The parts from which angular-three's users could build a canvas component of their own.
import {
  computed,
  DestroyRef,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { ɵpointOutlet } from 'ngt3d/renderer';
import type { OrthographicCamera, PerspectiveCamera, WebGLRenderer } from 'three';
import { inContext } from '../base/injection';
import { createGraphics } from '../canvas/gl';
import { CanvasLifecycle } from '../canvas/lifecycle';
import type { CanvasInputs, NgtCanvasOptions, NgtGLOptions } from '../canvas/options';
import { createCamera } from '../canvas/view-settings';
import { Stage } from '../stage/stage';
import { injectStore } from '../store/inject-store';
import { fitCamera, resolveDpr } from '../store/viewport';
import type { NgtDomEvent } from '../types/events';
import type { SignalState } from '../types/signal-state';
import type { NgtCamera, NgtDpr, NgtSize, NgtState } from '../types/state';

/** @deprecated Drives a canvas that `canvasRootInitializer` was given. */
export interface NgtCanvasConfigurator {
  readonly isConfigured: boolean;
  /** Starts the canvas, or changes its options. The store is complete after the next change detection. */
  configure(options: NgtCanvasOptions): void;
  destroy(): void;
}

/** @deprecated A factory for `NGT_STORE`, in the providers of a canvas component of your own. Use `NgtCanvas`. */
export function storeFactory(): SignalState<NgtState> {
  return new Stage().store;
}

/**
 * @deprecated Runs the store of `storeFactory` on a `<canvas>`; the elements inside the component that
 * provides the store go to its scene. Use `NgtCanvas`.
 */
export function canvasRootInitializer(
  injector?: Injector,
): (canvas: HTMLCanvasElement) => NgtCanvasConfigurator {
  const [parent, stage] = inContext(
    canvasRootInitializer,
    injector,
    () => [inject(Injector), Stage.of(injectStore())] as const,
  );
  return (canvas) => {
    const options = signal<NgtCanvasOptions>({});
    const scope = Injector.create({ providers: [], parent });
    const scopeEnd = scope.get(DestroyRef);
    const destroy = (): void => void (scopeEnd.destroyed || scope.destroy());
    parent.get(DestroyRef).onDestroy(destroy);
    let lifecycle: CanvasLifecycle | undefined;
    const start = (): CanvasLifecycle =>
      new CanvasLifecycle(stage, {
        inputs: signalsOf(options),
        canvas,
        factoryTakesCanvas: false,
        started: (scene) =>
          stage.follow(() => {
            const destination = scene();
            untracked(() => ɵpointOutlet(stage.host, destination, stage.rootOf(stage.store)));
          }),
        failed: (error) => stage.report(error),
      });
    return {
      get isConfigured() {
        return !!lifecycle;
      },
      configure: (given) =>
        untracked(() => {
          options.set(given);
          lifecycle ??= runInInjectionContext(scope, start);
        }),
      destroy,
    };
  };
}

/** A signal for each option, whichever is asked for. */
function signalsOf(options: () => NgtCanvasOptions): CanvasInputs {
  return new Proxy({} as Record<string, unknown>, {
    get: (known, key: keyof NgtCanvasOptions) => (known[key] ??= computed(() => options()[key])),
  }) as CanvasInputs;
}

/** @deprecated Gives a listener that turns a DOM event into events of the scene. Use `store.events.connect`. */
export function createEvents(store: SignalState<NgtState>): {
  handlePointer(name: string): (event: NgtDomEvent) => void;
} {
  const { router } = Stage.of(store);
  return { handlePointer: () => (event) => router.sendToScene(event) };
}

/** @deprecated Makes the renderer that `[gl]` would. */
export function makeRendererInstance(
  options: NgtGLOptions | undefined,
  canvas: HTMLCanvasElement,
): WebGLRenderer {
  const graphics = createGraphics(options, canvas, false);
  if ('gl' in graphics) return graphics.gl;
  throw new TypeError('ngt3d: makeRendererInstance cannot wait for an async factory. Pass that to [gl].');
}

/** @deprecated Makes the default camera of a canvas. */
export function makeCameraInstance(
  orthographic: boolean,
  size: NgtSize,
): PerspectiveCamera | OrthographicCamera {
  const camera = createCamera(orthographic);
  fitCamera(camera, size);
  return camera;
}

/** @deprecated Fits a camera to a size, unless it is `manual`. The store does so for its own camera. */
export function updateCamera(camera: NgtCamera, size: NgtSize): void {
  fitCamera(camera, size);
}

/** @deprecated The pixel ratio that a value of `[dpr]` comes to. Use `store.viewport.dpr`. */
export function makeDpr(dpr: NgtDpr, view?: Window): number {
  return resolveDpr(dpr, view);
}
