import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  HostAttributeToken,
  inject,
  Injector,
  input,
  numberAttribute,
  signal,
  TemplateRef,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { ɵfindInstance, ɵisClaimed, ɵpointOutlet } from 'ngt3d/renderer';
import { type Object3D, Scene } from 'three';
import { resolveRef } from '../base/ref';
import { OLDER_PROVIDERS } from '../compat/hooks';
import { Stage } from '../stage/stage';
import { injectStore, NGT_STORE } from '../store/inject-store';
import { createPortalStore, type NgtPortalState } from '../store/portal-store';
import { fitCamera, SHAPE_KEYS } from '../store/viewport';
import type { SignalState } from '../types/signal-state';
import type { NgtState } from '../types/state';
import type { NgtNullish, NgtRef } from '../types/values';
import { drawOverScene } from './auto-render';

/** What `*portalContent` is given. */
export interface NgtPortalContext {
  /** Gives the portal's store, to a template that was declared elsewhere. */
  injector: Injector;
}

/** Marks what a portal renders. */
@Directive({ selector: 'ng-template[portalContent], ng-template[ngtPortalContent]' })
export class NgtPortalContent {
  readonly template = inject<TemplateRef<NgtPortalContext>>(TemplateRef);

  constructor() {
    // In angular-three 1, whose name for this directive was the longer one, a portal drew itself unless told not to.
    if (inject(new HostAttributeToken('ngtPortalContent'), { optional: true }) === null) return;
    const portal = inject(NgtPortalImpl);
    if (inject(NgtPortalAutoRender, { optional: true })?.portal === portal) return;
    drawOverScene(
      portal.store,
      () => 1,
      () => portal.state()?.events?.priority,
    );
  }

  static ngTemplateContextGuard(directive: NgtPortalContent, context: unknown): context is NgtPortalContext {
    return directive !== context;
  }
}

/** Renders its `*portalContent` into another object, with a store of its own. Import it as `NgtPortal`. */
@Component({
  selector: 'ngt-portal',
  template: '<ng-container #views />',
  providers: [{ provide: NGT_STORE, useFactory: () => inject(NgtPortalImpl).store }, OLDER_PROVIDERS],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtPortalImpl {
  private readonly ownScene = new Scene();

  /** Where the content goes: a new scene unless given. While it is null, nothing is rendered. */
  readonly container = input<NgtNullish<NgtRef<NgtNullish<Object3D>>>>(this.ownScene);
  /** Fields of the store that differ inside the portal, such as `camera`. */
  readonly state = input<Partial<NgtPortalState>>();

  private readonly destination = computed(() => resolveRef(this.container()) ?? null);
  private readonly outer = injectStore({ skipSelf: true });

  /** The store that the content gets. */
  readonly store: SignalState<NgtState> = createPortalStore(
    this.outer,
    computed(() => this.destination() ?? this.ownScene),
    this.state,
  );

  private readonly rendered = signal(false);
  /** Whether the content has been created. */
  readonly portalRendered = this.rendered.asReadonly();

  private readonly content = contentChild(NgtPortalContent);
  private readonly views = viewChild.required('views', { read: ViewContainerRef });

  constructor() {
    const host = inject<ElementRef<Node>>(ElementRef).nativeElement;
    const injector = inject(Injector);
    const stage = Stage.of(this.store);
    const root = stage.rootOf(this.store);
    stage.portals.add(this.store);
    inject(DestroyRef).onDestroy(() => stage.portals.delete(this.store));
    const template = computed(() => (this.destination() ? this.content()?.template : undefined));
    effect(() => {
      const [camera, size] = [this.store.camera(), this.store.size()];
      const isShaped = SHAPE_KEYS.some((key) => ɵisClaimed(ɵfindInstance(camera), key));
      if (camera !== this.outer.camera() && !isShaped) fitCamera(camera, size);
      root.invalidate();
    });
    effect(() => {
      const destination = this.destination();
      untracked(() => ɵpointOutlet(host, destination, root));
    });
    effect(() => {
      const content = template();
      untracked(() => {
        this.views().clear();
        if (content) this.views().createEmbeddedView(content, { injector });
        this.rendered.set(!!content);
      });
    });
  }
}

function toPriority(value: number | `${number}` | boolean | '' | 'true' | 'false' | undefined): number {
  return value === false || value === 'false' ? 0 : numberAttribute(value, 1);
}

/** Draws a portal over the scene: `<ngt-portal autoRender>`. Its objects get pointer events first. */
@Directive({ selector: 'ngt-portal[autoRender], ngt-portal[autoRenderPriority]' })
export class NgtPortalAutoRender {
  /** The priority of the drawing, or false for none. At 1, the default, the scene around is drawn first. */
  readonly autoRender = input(1, { transform: toPriority });
  /** @deprecated Give the priority to `autoRender`. */
  readonly autoRenderPriority = input<number>();
  /** The portal that it draws. */
  readonly portal = inject(NgtPortalImpl);
  /** The priority that it draws at; 0 while it does not. */
  readonly renderPriority = computed(
    () => this.autoRender() && (this.autoRenderPriority() ?? this.autoRender()),
  );

  constructor() {
    drawOverScene(this.portal.store, this.renderPriority, () => this.portal.state()?.events?.priority);
  }
}

/** The portal, with `*portalContent` and `autoRender`. */
export const NgtPortal: [typeof NgtPortalImpl, typeof NgtPortalContent, typeof NgtPortalAutoRender] = [
  NgtPortalImpl,
  NgtPortalContent,
  NgtPortalAutoRender,
];
