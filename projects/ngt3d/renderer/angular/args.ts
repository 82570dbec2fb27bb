// `createElement` gets only a tag, so `*args` leaves its values here just before Angular makes the view.
import {
  ChangeDetectionStrategy,
  Component,
  type DoCheck,
  type Renderer2,
  type TemplateRef,
  type ViewContainerRef,
} from '@angular/core';
import type { DomNode, ElementNode } from '../model/nodes';
import { domNodeFor, recordOf } from '../model/records';
import { meanOwner } from './handles';

/** What is offered to the next element that is made. */
interface Offer {
  readonly args: readonly unknown[];
  readonly anchor?: Node;
}

/** Tells when change detection has reached its place among the views of a container. */
@Component({
  selector: 'ngt-check-marker',
  template: '',
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- It must see every check.
  changeDetection: ChangeDetectionStrategy.Default,
})
class CheckMarker implements DoCheck {
  reached: (() => void) | undefined;

  ngDoCheck(): void {
    this.reached?.();
  }
}

let offer: Offer | null = null;
/** For each primitive that has no markers yet, what gives it some. */
const unmarked = /* @__PURE__ */ new WeakMap<ElementNode, () => void>();

export function takeOffer(): Offer | null {
  const taken = offer;
  offer = null;
  return taken;
}

/** Makes an element from code, with arguments for its constructor. */
export function createWithArgs(renderer: Renderer2, tag: string, args: readonly unknown[]): object {
  return offering({ args }, () => renderer.createElement(tag) as object);
}

/** Makes the view of an `*args`. Once primitives share an object, markers bracket the check of each. */
export function createArgsView(
  container: ViewContainerRef,
  template: TemplateRef<unknown>,
  args: readonly unknown[],
): void {
  const anchor: Node = template.elementRef.nativeElement;
  offering({ args, anchor }, () => container.createEmbeddedView(template));
  const node = primitiveAt(anchor);
  if (!node) return;
  const { instance } = node;
  unmarked.set(node, () => {
    container.createComponent(CheckMarker, { index: 0 }).instance.reached = () =>
      void (instance.current = node);
    container.createComponent(CheckMarker).instance.reached = () => meanOwner(instance);
  });
  for (const sharer of instance.sharers?.size === 2 ? instance.sharers : instance.sharers ? [node] : []) {
    unmarked.get(sharer)?.();
    unmarked.delete(sharer);
  }
  meanOwner(instance);
}

/** Undoes `createArgsView`, one step at a time, since each must say anew which primitive is meant. */
export function clearArgsView(container: ViewContainerRef, template: TemplateRef<unknown>): void {
  const anchor: Node = template.elementRef.nativeElement;
  const node = primitiveAt(anchor);
  if (!node) return container.clear();
  for (let index = container.length - 1; index >= 0; index--) {
    node.instance.current = node;
    const view = container.detach(index);
    node.instance.current = node;
    view?.destroy();
  }
  meanOwner(node.instance);
  domNodeFor(anchor).primitive = null;
}

/** For a primitive that outlives its view, where no marker can go any more. */
export function forgetMarkers(node: ElementNode): void {
  unmarked.delete(node);
}

function primitiveAt(anchor: Node): ElementNode | null | undefined {
  return (recordOf(anchor) as DomNode | undefined)?.primitive;
}

function offering<T>(offered: Offer, create: () => T): T {
  offer = offered;
  try {
    return create();
  } finally {
    offer = null;
  }
}
