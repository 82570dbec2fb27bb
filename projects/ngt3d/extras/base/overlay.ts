import { DestroyRef, ElementRef, inject, NgZone, type Provider } from '@angular/core';
import { injectStore, NgtHTML, ngtCoreInternal, provideHTMLDomElement } from 'ngt3d';

const PRESS_EVENTS = ['pointerdown', 'click', 'dblclick', 'contextmenu', 'wheel'];

const layers = /* @__PURE__ */ new WeakMap<Element, { element: HTMLElement; users: number }>();

/** One layer for each canvas. It is a stacking context, so that no label rises above the rest of the page. */
function injectLayer(): HTMLElement {
  const { host } = ngtCoreInternal.Stage.of(injectStore());
  const layer = layers.get(host) ?? { element: host.ownerDocument.createElement('div'), users: 0 };
  layers.set(host, layer);
  if (layer.users++ === 0) {
    const style = { position: 'absolute', inset: '0', overflow: 'clip', isolation: 'isolate' };
    Object.assign(layer.element.style, style, { pointerEvents: 'none' });
    host.firstElementChild?.after(layer.element);
  }
  inject(DestroyRef).onDestroy(() => --layer.users === 0 && layer.element.remove());
  return layer.element;
}

/** Goes in the providers of a component that calls `showOverCanvas`. */
export function provideOverlay(): Provider {
  return provideHTMLDomElement(injectLayer);
}

/** Shows the host of a component of the scene as DOM, over the picture, and gives that host. */
export function showOverCanvas(): HTMLElement {
  new (class extends NgtHTML {})();
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  // These would bubble to `<ngt-canvas>`, and so reach the objects behind the overlay.
  const shield = (event: Event): void => event.stopPropagation();
  inject(NgZone).runOutsideAngular(() => {
    for (const name of PRESS_EVENTS) host.addEventListener(name, shield, { passive: true });
  });
  return host;
}
