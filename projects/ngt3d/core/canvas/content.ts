import { Directive, inject, Renderer2, TemplateRef } from '@angular/core';
import { ɵSceneRenderer } from 'ngt3d/renderer';

/** What `*canvasContent` is given. */
export interface NgtCanvasContext {
  $implicit: HTMLCanvasElement;
  host: HTMLElement;
}

/** Marks the scene of a canvas: `<app-scene *canvasContent />`. */
@Directive({ selector: 'ng-template[canvasContent]' })
export class NgtCanvasContent {
  readonly template = inject<TemplateRef<NgtCanvasContext>>(TemplateRef);

  constructor() {
    if (inject(Renderer2) instanceof ɵSceneRenderer) return;
    const advice = ngDevMode
      ? `\nImport it from 'ngt3d/renderer', and add it to the providers of the app, the route or the TestBed.`
      : '';
    throw new Error(`ngt3d: *canvasContent needs provideNgtRenderer().${advice}`);
  }

  static ngTemplateContextGuard(directive: NgtCanvasContent, context: unknown): context is NgtCanvasContext {
    return directive !== context;
  }
}

/** What `*canvasFallback` is given. */
export interface NgtCanvasFallbackContext {
  /** Why no renderer could be made, or that its context is lost. There is none on the server, nor while its page waits for the scene. */
  $implicit: Error | undefined;
}

/** Marks the DOM that a canvas shows when it cannot draw, as on the server: `<p *canvasFallback>…</p>`. */
@Directive({ selector: 'ng-template[canvasFallback]' })
export class NgtCanvasFallback {
  readonly template = inject<TemplateRef<NgtCanvasFallbackContext>>(TemplateRef);

  static ngTemplateContextGuard(
    directive: NgtCanvasFallback,
    context: unknown,
  ): context is NgtCanvasFallbackContext {
    return directive !== context;
  }
}
