import {
  DestroyRef,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  type Signal,
  untracked,
} from '@angular/core';
import type { Scene } from 'three';
import type { NgtSize, Store } from '../types/state';
import { watchContext } from './context-loss';
import { createGraphics, type Graphics } from './gl';
import { followGlSettings } from './gl-settings';
import { watchDeviceRatio, watchReducedMotion, watchSize } from './measure';
import type { CanvasInputs } from './options';
import { followLoopSettings, followPointerSettings } from './run-settings';
import type { Stage } from '../stage/stage';
import { followCamera, followScene } from './view-settings';

/** How long a canvas may have a width and no height before that is taken for a mistake. */
const NO_HEIGHT_WARNING_MS = 1000;

/** The store of each canvas that is running. */
export const runningStores = /* @__PURE__ */ new Map<HTMLCanvasElement, Store>();

/** What the canvas component gives, and wants to be told. */
export interface CanvasHost {
  readonly inputs: CanvasInputs;
  readonly canvas: HTMLCanvasElement;
  readonly factoryTakesCanvas: boolean;
  /** Called in an injection context, when the store is complete. */
  started(scene: Signal<Scene>): void;
  failed(error: Error): void;
}

/** Takes a canvas from its first size to its destruction. Made in the canvas's injection context. */
export class CanvasLifecycle {
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly deviceRatio = signal(1);
  private begun = false;

  constructor(
    private readonly stage: Stage,
    private readonly owner: CanvasHost,
  ) {
    this.stage.zone.runOutsideAngular(() => {
      this.destroyRef.onDestroy(watchDeviceRatio((ratio) => this.deviceRatio.set(ratio)));
      this.destroyRef.onDestroy(
        watchReducedMotion((reducedMotion) => this.stage.store.update({ reducedMotion })),
      );
      this.destroyRef.onDestroy(watchSize(owner.canvas, (size) => this.resize(size)));
      if (ngDevMode && !this.begun) this.destroyRef.onDestroy(warnIfFlat(this.stage.host));
    });
  }

  private resize(size: NgtSize): void {
    const { store, loop } = this.stage;
    const { width, height } = store.snapshot.size;
    // A hidden canvas keeps its last size.
    if (size.width === 0 || size.height === 0 || (size.width === width && size.height === height)) return;
    store.update({ size });
    loop.repaint();
    if (!this.begun) this.begin();
  }

  private begin(): void {
    this.begun = true;
    const { inputs, canvas, factoryTakesCanvas } = this.owner;
    const fail = (error: unknown): void => {
      if (!this.destroyRef.destroyed)
        this.owner.failed(error instanceof Error ? error : new Error(String(error)));
    };
    let graphics: Graphics | Promise<Graphics>;
    try {
      graphics = createGraphics(untracked(inputs.gl), canvas, factoryTakesCanvas);
    } catch (error) {
      return fail(error);
    }
    if ('gl' in graphics) this.start(graphics);
    else graphics.then((ready) => this.start(ready), fail);
  }

  private start({ gl, release }: Graphics): void {
    if (this.destroyRef.destroyed) return release();
    const { stage, owner } = this;
    const { inputs, canvas } = owner;
    // A renderer that came with a canvas of its own, which is nowhere on the page, is shown here.
    const adopted =
      gl.domElement instanceof Element && gl.domElement !== canvas && !gl.domElement.isConnected;
    if (adopted) {
      gl.domElement.classList.add(...canvas.classList);
      canvas.after(gl.domElement);
    }
    stage.store.update({ gl });
    runningStores.set(canvas, stage.store);
    const unwatch = watchContext(stage, gl);
    // Effects run in the order of their making, so the content finds everything set.
    runInInjectionContext(this.injector, () => {
      followLoopSettings(inputs, stage, this.deviceRatio);
      followGlSettings(inputs, stage, gl);
      followCamera(inputs, stage);
      const scene = followScene(inputs, stage);
      followPointerSettings(inputs, stage);
      stage.follow(() => untracked(() => this.run()));
      owner.started(scene);
    });
    this.destroyRef.onDestroy(() => {
      runningStores.delete(canvas);
      stage.loop.stop();
      stage.store.snapshot.xr.disconnect();
      stage.dispatcher.missed.complete();
      unwatch();
      if (adopted) gl.domElement.remove();
      // After the scene's own disposal, which is already queued and needs the renderer.
      queueMicrotask(release);
    });
  }

  private run(): void {
    this.stage.store.snapshot.xr.connect();
    this.stage.loop.start();
  }
}

function warnIfFlat(host: HTMLElement): () => void {
  const timer = setTimeout(() => {
    if (host.clientWidth === 0 || host.clientHeight > 0) return;
    console.warn(
      'ngt3d: <ngt-canvas> has no height, so it draws nothing.\nIt fills its parent: give either a height.',
    );
  }, NO_HEIGHT_WARNING_MS);
  return () => clearTimeout(timer);
}
