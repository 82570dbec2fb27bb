import {
  effect,
  type EffectCleanupRegisterFn,
  ElementRef,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  NgZone,
  untracked,
} from '@angular/core';
import type { ɵCreator, ɵSceneRoot } from 'ngt3d/renderer';
import type { Object3D } from 'three';
import { Drawing } from '../frames/drawing';
import { ErrorThrottle } from '../frames/error-throttle';
import { FrameLoop } from '../frames/frame-loop';
import { createXrLink } from '../frames/xr';
import { Dispatcher } from '../input/dispatcher';
import { createEventManager } from '../input/event-manager';
import { InputRouter } from '../input/router';
import { createCanvasStore } from '../store/canvas-store';
import type { NgtRenderState, Store } from '../types/state';

const stages = /* @__PURE__ */ new WeakMap<Store | Element, Stage>();

/** The store, frames, drawing and input of one canvas, which its portals share. */
@Injectable()
export class Stage implements ɵCreator {
  readonly name = '';
  readonly zone = inject(NgZone);
  readonly injector = inject(Injector);
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly store: Store;
  /** The stores of its portals. */
  readonly portals = new Set<Store>();
  readonly loop: FrameLoop;
  readonly drawing: Drawing;
  readonly router: InputRouter;
  readonly dispatcher: Dispatcher;
  private readonly errorHandler = inject(ErrorHandler);
  private readonly roots = new WeakMap<Store, ɵSceneRoot>();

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
    const errors = new ErrorThrottle(report);
    this.drawing = new Drawing(storeOf, errors);
    const loop = (this.loop = new FrameLoop(this.drawing, this.zone, errors));
    this.dispatcher = new Dispatcher(storeOf, this.zone, loop);
    this.router = new InputRouter(this.host, this.dispatcher, storeOf, this.zone, report);
    this.store = createCanvasStore(
      {
        clock: loop.clock,
        invalidate: (frames) => loop.invalidate(frames),
        advance: (time, runGlobalEffects) => loop.advance(time, runGlobalEffects),
        xr: createXrLink(storeOf, loop),
        events: createEventManager(storeOf, this.router),
        pointerMissed$: this.dispatcher.missed.asObservable(),
        internal: {
          get active() {
            return loop.active;
          },
          subscribe: (callback, priority = 0, store = this.store, phase) =>
            loop.subscribe(callback, priority, store, phase),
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
  rootOf(store: Store): ɵSceneRoot {
    let root = this.roots.get(store);
    if (!root) this.roots.set(store, (root = this.createRoot(store)));
    return root;
  }

  private createRoot(store: Store): ɵSceneRoot {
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
        return this.loop.subscribe(onFrame, priority, store);
      },
    };
  }
}
