import {
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  InjectionToken,
  type Provider,
  type ProviderToken,
} from '@angular/core';
import { ɵafterSettling, ɵpinInDom, ɵwhenHidden } from 'ngt3d/renderer';
import { Stage } from '../stage/stage';
import { injectStore } from '../store/inject-store';

const HTML_PARENT = /* @__PURE__ */ new InjectionToken<HTMLElement | 'gl'>('NGT_HTML_DOM_ELEMENT');

type ValuesOf<Tokens> = { [Key in keyof Tokens]: Tokens[Key] extends ProviderToken<infer T> ? T : never };

/** Says which element the `NgtHTML` component that provides it is shown in; by default, the canvas's host. */
export function provideHTMLDomElement(factory?: () => HTMLElement): Provider;
export function provideHTMLDomElement<const Tokens extends readonly ProviderToken<unknown>[]>(
  tokens: Tokens,
  factory: (...values: ValuesOf<Tokens> & unknown[]) => HTMLElement,
): Provider;
export function provideHTMLDomElement(first?: unknown, second?: unknown): Provider {
  if (Array.isArray(first))
    return { provide: HTML_PARENT, useFactory: second as () => HTMLElement, deps: first };
  return { provide: HTML_PARENT, useFactory: (first as (() => HTMLElement) | undefined) ?? (() => 'gl') };
}

/** The base of a component that stands in a scene, but is DOM: its host is shown over the canvas. */
@Directive()
export abstract class NgtHTML {
  protected domElement = inject(HTML_PARENT, { self: true, optional: true });

  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const store = injectStore();
    const parent = this.domElement && this.domElement !== 'gl' ? this.domElement : Stage.of(store).host;
    let moved = false;
    const move = (): void => {
      moved = true;
      ɵpinInDom(host, parent);
    };
    if (this.domElement) move();
    else ɵwhenHidden(host, move);
    inject(DestroyRef).onDestroy(() => {
      if (!moved) return;
      // A subclass cleans up after this, and soba's calls `removeChild`, which throws if the host has gone.
      if (!host.parentNode) parent.appendChild(host);
      // Angular removes only the root nodes of a view, and this host is no longer inside those.
      ɵafterSettling(() => host.remove());
    });
  }
}
