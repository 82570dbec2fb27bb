import {
  afterNextRender,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  type ComponentRef,
  computed,
  contentChild,
  effect,
  type ElementRef,
  inject,
  input,
  numberAttribute,
  output,
  runInInjectionContext,
  signal,
  type Signal,
  type Type,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { ɵinstallRenderer } from 'ngt3d/renderer';
import type { Scene } from 'three';
import { OLDER_PROVIDERS } from '../compat/hooks';
import { Outlet } from '../directives/outlet';
import { Stage } from '../stage/stage';
import { NGT_STORE } from '../store/inject-store';
import type { NgtEventPrefix, NgtHits } from '../types/events';
import type { SignalState } from '../types/signal-state';
import type { NgtDpr, NgtFrameloop, NgtState } from '../types/state';
import type { NgtAnyRecord } from '../types/values';
import { NgtCanvasContent, NgtCanvasFallback } from './content';
import { contextLoss } from './context-loss';
import { CanvasLifecycle } from './lifecycle';
import type { NgtCanvasOptions, NgtShadows } from './options';
import { NgtRoutedSceneGraph, ROUTED_SCENE } from './routed';
import { startsWithFallback } from './server-fallback';

function toShadows(value: NgtShadows | '' | 'true' | 'false' | undefined): NgtShadows | undefined {
  return value === '' || value === 'true' || value === 'false' ? booleanAttribute(value) : value;
}

function toDpr(value: NgtDpr | `${number}` | undefined): NgtDpr | undefined {
  return typeof value === 'string' ? numberAttribute(value) : value;
}

function toFps(value: number | `${number}` | null | undefined): number | undefined {
  return value === null || value === undefined ? undefined : numberAttribute(value);
}

/** An inline style that the app has given wins. */
function styleWhile(condition: () => unknown, { style }: HTMLElement, name: string, value: string): void {
  effect((onCleanup) => {
    if (!condition() || style.getPropertyValue(name)) return;
    style.setProperty(name, value);
    onCleanup(() => style.getPropertyValue(name) === value && style.removeProperty(name));
  });
}

/** A three.js canvas that fills its parent. Import it as `NgtCanvas`, which brings its directives. */
@Component({
  selector: 'ngt-canvas',
  // A style binding or `ngTemplateOutlet` here would add 3 kB of Angular to an app that has neither.
  template: `
    <canvas
      #canvas
      class="ngt-canvas-surface"
      [attr.role]="name() ? 'img' : null"
      [attr.aria-label]="name()"
    ></canvas>
    @if (showsFallback()) {
      <div class="ngt-canvas-fallback">
        <ng-template #fallbackPlace />
      </div>
    }
    <ng-content />
    <ng-template #offstage />
  `,
  // `:where` has no specificity, so any rule of the app's wins.
  styles: `
    :where(ngt-canvas) {
      display: block;
      position: relative;
      width: 100%;
      height: 100%;
      overflow: hidden;
    }
    :where(.ngt-canvas-surface) {
      position: absolute;
      inset: 0;
      width: 100% !important;
      height: 100% !important;
    }
    :where(.ngt-canvas-fallback) {
      position: relative;
      height: 100%;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  providers: [Stage, { provide: NGT_STORE, useFactory: () => inject(Stage).store }, OLDER_PROVIDERS],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtCanvasImpl {
  private readonly stage = inject(Stage);

  /** A component to show as the scene, in place of `*canvasContent`. It needs no provider. */
  readonly sceneGraph = input<Type<unknown> | 'routed'>();
  /** Inputs for the component in `sceneGraph`. */
  readonly sceneGraphInputs = input<NgtAnyRecord>();
  /** Options for the renderer, a renderer, or a function that makes one. The renderer is made once. */
  readonly gl = input<NgtCanvasOptions['gl']>();
  /** A camera, or properties for the default one. */
  readonly camera = input<NgtCanvasOptions['camera']>();
  /** Makes the default camera orthographic, with a unit of one pixel. */
  readonly orthographic = input(false, { transform: booleanAttribute });
  /** Where the default camera looks at first. */
  readonly lookAt = input<NgtCanvasOptions['lookAt']>();
  readonly shadows = input(false, { transform: toShadows });
  /** Turns tone mapping off. */
  readonly flat = input(false, { transform: booleanAttribute });
  /** Turns sRGB output off. */
  readonly linear = input(false, { transform: booleanAttribute });
  /** Turns three's colour management off, for the whole page. */
  readonly legacy = input(false, { transform: booleanAttribute });
  readonly dpr = input([1, 2], { transform: toDpr });
  readonly frameloop = input<NgtFrameloop | undefined>('always');
  /** The most frames to draw in a second. */
  readonly fps = input(undefined, { transform: toFps });
  readonly performance = input<NgtCanvasOptions['performance']>();
  /** A scene, or properties for the default one. */
  readonly scene = input<NgtCanvasOptions['scene']>();
  readonly raycaster = input<NgtCanvasOptions['raycaster']>();
  /** Accepted for angular-three's sake, and ignored: the canvas measures itself. */
  readonly size = input<NgtCanvasOptions['size']>();
  /** Makes changes to the default event manager. */
  readonly events = input<NgtCanvasOptions['events']>();
  /** The element to take pointer events from, in place of the canvas. */
  readonly eventSource = input<NgtCanvasOptions['eventSource']>();
  readonly eventPrefix = input<NgtEventPrefix | undefined>('offset');
  /** `nearest` sends a pointer event to the nearest object alone, and bubbles it once. */
  readonly hits = input<NgtHits | undefined>('all');
  /** Checks hover after each frame, for a scene that moves under a still pointer. */
  readonly liveHover = input(false, { transform: booleanAttribute });

  /** Says what the picture shows, to those who cannot see it. */
  readonly label = input<string | null>();

  /** The store is complete, and the scene is about to be created. */
  readonly created = output<NgtState>();
  /** The component in `sceneGraph` has been created. */
  readonly rendered = output<ComponentRef<unknown>>();
  /** A click hit nothing. */
  readonly pointerMissed = output<MouseEvent>();
  /** No renderer could be made. */
  readonly failed = output<Error>();

  /** The store, for code outside the canvas. Its `gl`, `camera` and `scene` are null until `created`. */
  readonly store: SignalState<NgtState> = this.stage.store;

  protected readonly name = computed(() => (!this.showsFallback() && this.label()) || null);
  protected readonly failure = signal<Error | undefined>(undefined);
  private readonly loss = computed(() => (this.store.contextLost() ? contextLoss() : undefined));
  protected readonly fallback = contentChild(NgtCanvasFallback);
  protected readonly showsFallback = computed(
    () => !!this.failure() || ((this.awaitsScene() || !!this.loss()) && !!this.fallback()),
  );
  private readonly awaitsScene = signal(startsWithFallback(this.stage.host));
  private readonly content = contentChild(NgtCanvasContent);
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly fallbackPlace = viewChild('fallbackPlace', { read: ViewContainerRef });
  // On an <ng-template>, which is a container on the server too. Hydration rejects one that is made later.
  private readonly offstage = viewChild.required('offstage', { read: ViewContainerRef });

  constructor() {
    // The stream ends with the canvas. Angular's bridge for it would bring a good part of RxJS along.
    this.stage.dispatcher.missed.subscribe((event) => this.pointerMissed.emit(event));
    this.fillFallback();
    afterNextRender(() => runInInjectionContext(this.stage.injector, () => this.begin()));
  }

  private fillFallback(): void {
    const cause = (): Error | undefined => this.failure() ?? this.loss();
    const context = {
      get $implicit() {
        return cause();
      },
    };
    effect(() => {
      const [place, fallback] = [this.fallbackPlace(), this.fallback()];
      untracked(() => {
        place?.clear();
        if (fallback) place?.createEmbeddedView(fallback.template, context);
      });
    });
  }

  private begin(): CanvasLifecycle {
    const canvas = this.canvas().nativeElement;
    // A browser paints a canvas without a context as a broken picture.
    styleWhile(this.loss, canvas, 'opacity', '0');
    styleWhile(this.eventSource, this.stage.host, 'pointer-events', 'none');
    return new CanvasLifecycle(this.stage, {
      inputs: this,
      canvas,
      factoryTakesCanvas: !!this.sceneGraph(),
      started: (scene) => this.showContent(scene),
      failed: (error) => this.fail(error),
    });
  }

  private showContent(scene: Signal<Scene>): void {
    this.awaitsScene.set(false);
    this.stage.follow(() => untracked(() => this.created.emit(this.store.snapshot)));
    const root = this.stage.rootOf(this.store);
    let outlet: Outlet | undefined;
    const graph = signal<ComponentRef<unknown> | null>(null);
    this.stage.follow(() => {
      const [component, content] = [this.sceneGraph(), this.content()];
      untracked(() => {
        if (component) ɵinstallRenderer(this.stage.injector);
        this.offstage().clear();
        outlet = this.offstage().createComponent(Outlet).instance;
        // The hosts of the scene's components are real elements, which have no business on the page.
        outlet.host.remove();
        outlet.point(scene(), root);
        const context = { $implicit: this.canvas().nativeElement, host: this.stage.host };
        const type = component === 'routed' ? this.stage.injector.get(ROUTED_SCENE) : component;
        graph.set(type ? outlet.container().createComponent(type) : null);
        if (!type && content) outlet.container().createEmbeddedView(content.template, context);
      });
    });
    this.stage.follow(() => outlet?.point(scene(), root));
    this.stage.follow(() => {
      for (const [name, value] of Object.entries(this.sceneGraphInputs() ?? {}))
        graph()?.setInput(name, value);
    });
    this.stage.follow(() => {
      const created = graph();
      if (created) this.rendered.emit(created);
    });
  }

  private fail(error: Error): void {
    this.stage.zone.run(() => {
      this.failure.set(error);
      this.failed.emit(error);
    });
    if (!this.fallback()) console.warn(error);
  }
}

/** The canvas, with `*canvasContent` and `*canvasFallback`. */
export const NgtCanvas: [
  typeof NgtCanvasImpl,
  typeof NgtCanvasContent,
  typeof NgtCanvasFallback,
  typeof NgtRoutedSceneGraph,
] = [NgtCanvasImpl, NgtCanvasContent, NgtCanvasFallback, NgtRoutedSceneGraph];
