import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  Directive,
  inject,
  input,
  TemplateRef,
  viewChild,
} from '@angular/core';
import {
  getInstanceState,
  injectBeforeRender,
  NgtArgs,
  type NgtAttachable,
  type NgtComputeFunction,
  NgtPortalContent,
  NgtPortalImpl,
  type NgtPortalState,
} from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPart } from 'ngt3d/kit';
import {
  HalfFloatType,
  type Object3D,
  PerspectiveCamera,
  Scene,
  type Texture,
  WebGLRenderTarget,
} from 'three';
import { numberOr } from '../base/inputs';
import { drawOffscreen, FrameBudget } from '../base/offscreen';

/** Marks the scene that a `<ngts-render-texture>` draws. */
@Directive({ selector: 'ng-template[renderTextureContent]' })
export class NgtsRenderTextureContent {
  readonly template = inject(TemplateRef);
}

/** A texture that shows a scene of its own. Import it as `NgtsRenderTexture`, which brings its directive. */
@Component({
  selector: 'ngts-render-texture',
  imports: [NgTemplateOutlet, NgtArgs, NgtPortalContent, NgtPortalImpl, NgtPrimitiveElement],
  template: `
    <ngt-primitive *args="[texture]" [attach]="attach()" />
    <ngt-portal [container]="scene" [state]="state()">
      <ng-template portalContent let-injector="injector">
        <ng-container
          [ngTemplateOutlet]="content()?.template ?? null"
          [ngTemplateOutletInjector]="injector"
        />
      </ng-template>
    </ngt-portal>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsRenderTextureImpl extends NgtPart {
  /** Where the texture goes in its parent. */
  readonly attach = input<NgtAttachable>('map');
  /** In pixels: that of the canvas's picture, unless given. */
  readonly width = input(undefined, { transform: numberOr(undefined) });
  readonly height = input(undefined, { transform: numberOr(undefined) });
  /** Samples per pixel, against jagged edges; 0 for none. */
  readonly samples = input(4, { transform: numberOr(4) });
  /** How many frames it is drawn in, before it stays as it is. `refresh()` starts them again. */
  readonly frames = input(Infinity, { transform: numberOr(Infinity) });

  // Half floats hold linear light without bands, and leave tone mapping to the material that shows them.
  private readonly target = new WebGLRenderTarget(1, 1, { type: HalfFloatType });
  /** The picture. It is the same object for as long as the component lives. */
  readonly texture: Texture = this.target.texture;

  /** The WebGPU renderer puts the top of a picture at `v = 0`. */
  private readonly upsideDown = 'isWebGPURenderer' in this.store.snapshot.gl;

  protected readonly scene = new Scene();
  protected readonly content = contentChild(NgtsRenderTextureContent);
  private readonly size = computed(() => {
    const { size, viewport } = this.store;
    return {
      width: this.width() ?? size.width() * viewport.dpr(),
      height: this.height() ?? size.height() * viewport.dpr(),
    };
  });
  private readonly camera = new PerspectiveCamera(50, 1, 0.1, 1000).translateZ(5);
  protected readonly state = computed<Partial<NgtPortalState>>(() => ({
    camera: this.camera,
    size: this.size(),
    // Distances in two scenes cannot be compared, so the surface and what is in front of it come first.
    events: { compute: this.aimThroughSurface, priority: this.store.events.priority() - 1 },
  }));
  private readonly portal = viewChild.required(NgtPortalImpl);
  private readonly budget = new FrameBudget(this.frames, () => this.invalidate());

  constructor() {
    super();
    const { target, checks } = this;
    this.own(target, this.texture);
    if (this.upsideDown) {
      this.texture.repeat.y = -1;
      this.texture.offset.y = 1;
    }
    this.track(() => {
      const { width, height } = this.size();
      checks.notNegative('frames', this.frames());
      // A hidden canvas has no size.
      const pixels = (name: 'width' | 'height', value: number): number =>
        Math.ceil(this[name]() === undefined ? value || 1 : checks.positive(name, value));
      target.setSize(pixels('width', width), pixels('height', height));
      if (target.samples !== this.samples()) target.dispose();
      target.samples = checks.notNegative('samples', this.samples());
      if (!this.store.contextLost()) this.refresh();
    });
    // One that is inside another has to be drawn before it.
    let priority = 0;
    for (let { previousRoot } = this.store.snapshot; previousRoot; { previousRoot } = previousRoot.snapshot)
      priority--;
    injectBeforeRender(() => this.draw(), { phase: 'render', priority });
  }

  /** Draws the scene again, if `frames` has let it stand. */
  refresh(): void {
    this.budget.restart();
  }

  private draw(): void {
    const { gl, camera, contextLost } = this.portal().store.snapshot;
    if (contextLost || !this.budget.spend()) return;
    drawOffscreen(gl, () => {
      gl.setRenderTarget(this.target);
      gl.render(this.scene, camera);
    });
  }

  /** Aims the inner ray through the place where the outer one meets the mesh that shows the texture. */
  private readonly aimThroughSurface: NgtComputeFunction = (_, store, outer) => {
    let holder: object | null | undefined = this.texture;
    while (holder && !('isObject3D' in holder)) holder = getInstanceState(holder)?.parent();
    const uv = holder && outer?.snapshot.raycaster.intersectObject(holder as Object3D, false)[0]?.uv;
    if (!uv) return;
    const { pointer, raycaster, camera } = store.snapshot;
    pointer.copy(this.texture.transformUv(uv)).multiplyScalar(2).subScalar(1);
    if (this.upsideDown) pointer.y = -pointer.y;
    raycaster.setFromCamera(pointer, camera);
  };
}

/** `<ngts-render-texture>`, with `*renderTextureContent`. */
export const NgtsRenderTexture: [typeof NgtsRenderTextureImpl, typeof NgtsRenderTextureContent] = [
  NgtsRenderTextureImpl,
  NgtsRenderTextureContent,
];
