import { DestroyRef, ElementRef, inject, type Provider } from '@angular/core';
import { injectStore, NgtHTML, provideHTMLDomElement } from 'ngt3d';
import { stageOf } from '../canvas/stage';

const PRESS_EVENTS = ['pointerdown', 'click', 'dblclick', 'contextmenu'];

const layers = /* @__PURE__ */ new WeakMap<Element, { element: HTMLElement; users: number }>();

/** It is a stacking context, so that no label rises above the rest of the page. */
function createLayer(host: HTMLElement): HTMLElement {
  const layer = host.ownerDocument.createElement('div');
  const style = { position: 'absolute', inset: '0', overflow: 'clip', isolation: 'isolate' };
  Object.assign(layer.style, style, { pointerEvents: 'none' });
  // Controls that listen for themselves, and not through the router, would capture the pointer of a label.
  for (const name of PRESS_EVENTS) layer.addEventListener(name, (event) => event.stopPropagation());
  return layer;
}

/** One layer for each canvas. */
function injectLayer(): HTMLElement {
  const { host, zone } = stageOf(injectStore());
  const layer = layers.get(host) ?? { element: zone.runOutsideAngular(() => createLayer(host)), users: 0 };
  layers.set(host, layer);
  if (layer.users++ === 0) host.firstElementChild?.after(layer.element);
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
  return inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
}
