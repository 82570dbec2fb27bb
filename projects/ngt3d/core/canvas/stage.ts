import {
  effect,
  type EffectCleanupRegisterFn,
  ElementRef,
  ErrorHandler,
  Injector,
  inject,
  Injectable,
  NgZone,
  untracked,
} from '@angular/core';
import type { ngtInternal } from 'ngt3d/renderer';
import type { Object3D } from 'three';
import { FrameLoop } from '../loop/frame-loop';
import { createXrLink } from '../loop/xr';
import { Dispatcher } from '../pointer/dispatcher';
import { createEventManager } from '../pointer/event-manager';
import { createCanvasStore } from '../store/canvas-store';
import type { NgtRenderState, Store } from '../store/state';

const stages = /* @__PURE__ */ new WeakMap<Store | Element, Stage>();

/** The store, frame loop and pointer events of one canvas, which its portals share. */
@Injectable()
export class Stage implements ngtInternal.Creator {
  readonly name = '';
  readonly zone = inject(NgZone);
  readonly injector = inject(Injector);
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly store: Store;
  /** The stores of its portals. */
  readonly portals = new Set<Store>();
  readonly loop: FrameLoop;
  readonly dispatcher: Dispatcher;
  private readonly errorHandler = inject(ErrorHandler);
  private readonly roots = new WeakMap<Store, ngtInternal.SceneRoot>();

  /** The stage of a canvas's store, or of a portal's. */
  static of(store: Store): Stage {
    const stage = stages.get(store);
    return stage ?? Stage.of(store.snapshot.previousRoot as Store);
  }

  /** The stage of an `<ngt-canvas>` element. */
  static at(host: Element): Stage | undefined {
    return stages.get(host);
  }

  constructor() {
    const storeOf = (): Store => this.store;
    const report = (error: unknown): void => this.report(error);
    const loop = (this.loop = new FrameLoop(storeOf, this.zone, report));
    this.dispatcher = new Dispatcher(storeOf, this.zone);
    this.store = createCanvasStore(
      {
        clock: loop.clock,
        invalidate: (frames) => loop.invalidate(frames),
        advance: (time, runGlobalEffects) => loop.advance(time, runGlobalEffects),
        xr: createXrLink(storeOf, loop),
        events: createEventManager(storeOf, this.dispatcher, this.zone, report),
        pointerMissed$: this.dispatcher.missed.asObservable(),
        internal: {
          get active() {
            return loop.active;
          },
          subscribe: (callback, priority = 0, store = this.store) =>
            this.subscribe(callback, priority, store),
        },
      },
      ({ frameloop }) => (frameloop ? loop.setMode(frameloop) : loop.invalidate()),
    );
    stages.set(this.store, this).set(this.host, this);
  }

  report(error: unknown): void {
    this.errorHandler.handleError(error);
  }

  warn(message: string): void {
    console.warn(message);
  }

  /** An effect whose error is reported without ending the change-detection pass, so the rest still starts. */
  follow(task: (onCleanup: EffectCleanupRegisterFn) => void): void {
    effect((onCleanup) => {
      try {
        task(onCleanup);
      } catch (error) {
        untracked(() => this.report(error));
      }
    });
  }

  /** What the renderer's elements know of `store`, which is the canvas's own or a portal's. */
  rootOf(store: Store): ngtInternal.SceneRoot {
    let root = this.roots.get(store);
    if (!root) this.roots.set(store, (root = this.createRoot(store)));
    return root;
  }

  private createRoot(store: Store): ngtInternal.SceneRoot {
    return {
      store,
      isLinear: () => store.snapshot.linear,
      invalidate: () => this.loop.invalidate(),
      connect: (object, event, handler, priority) => {
        if (event !== 'beforeRender')
          return this.dispatcher.targets.add(object as Object3D, store, { event, handler });
        const payload = { state: null as NgtRenderState | null, object };
        const onFrame = (state: NgtRenderState): void => {
          payload.state = state;
          handler(payload);
        };
        return this.subscribe(onFrame, priority, store);
      },
    };
  }

  /** A callback that comes or goes may change the picture, if only by taking over the drawing. */
  private subscribe(callback: (state: NgtRenderState) => void, priority: number, store: Store): () => void {
    const unsubscribe = this.loop.callbacks.subscribe(callback, priority, store);
    this.loop.invalidate();
    return () => {
      unsubscribe();
      this.loop.invalidate();
    };
  }
}
