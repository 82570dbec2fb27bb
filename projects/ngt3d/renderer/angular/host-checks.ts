// Development only: mistakes with the tag of a component that is part of a scene.
import { reflectComponentType, type RendererType2, type Type } from '@angular/core';
import { DomNode, ElementNode, type Loan, type TreeNode } from '../model/nodes';
import { domNodeFor } from '../model/records';
import { afterSettling } from '../model/settle';
import { siteBelow } from '../model/tree';
import type { Creator } from '../model/types';
import { CANVAS_EVENT } from '../mounting/listeners';
import { where } from '../diagnostics/errors';

/** Angular's debugging functions. */
interface Debugger {
  getListeners?(element: Element): { name: string; type: 'dom' | 'output' }[];
}

/** The DOM elements that were made as the content of a component. */
const elements = /* @__PURE__ */ new WeakMap<Loan, Element[]>();

/** Whether a host is in a scene, and is not shown as DOM. */
function isOffstage(host: DomNode): boolean {
  for (let node: TreeNode | null = host; node instanceof DomNode && !node.outlet; node = node.parent) {
    if (node.pinnedIn) return false;
  }
  return !!host.isHost && !host.dead && !host.handle.isConnected && !!siteBelow(host.parent).root;
}

/** A pointer event on such a tag never fires, unless the component has an output of that name. */
export function checkHostListener(target: unknown, event: string, creator: Creator): void {
  if (!CANVAS_EVENT.test(event) || (target as Partial<Node> | null)?.nodeType !== 1) return;
  const element = target as Element;
  afterSettling(() => {
    const listeners =
      isOffstage(domNodeFor(element)) && (globalThis as { ng?: Debugger }).ng?.getListeners?.(element);
    if (!listeners || listeners.some(({ name, type }) => name === event && type === 'output')) return;
    creator.warn(
      `ngt3d: (${event}) on ${where({ tag: element.localName, creator })} never fires, as a component's tag is no object.\n` +
        `Put it on an <ngt-group> around the component or on an element inside it, or give the component a "${event}" output.`,
    );
  });
}

export function noteContent(content: Loan | null, element: Element): void {
  if (content) elements.get(content)?.push(element);
}

/** Content for a component that has no `<ng-content>` is made, and then dropped. */
export function checkContent(
  host: TreeNode | null,
  type: RendererType2 | null,
  content: Loan,
  creator: Creator,
): void {
  if (!(host instanceof DomNode)) return;
  elements.set(content, []);
  afterSettling(() => {
    const component = (type as { type?: Type<unknown> } | null)?.type;
    if (!component || !isOffstage(host) || reflectComponentType(component)?.ngContentSelectors.length !== 0)
      return;
    const lent = [...(content.nodes ?? [])].flatMap((node) => [
      node,
      ...((node as DomNode).lends?.nodes ?? []),
    ]);
    const dropped = lent.find((node) => node instanceof ElementNode && !node.parent && !node.dead);
    const tag =
      (dropped as ElementNode | undefined)?.tag ??
      elements
        .get(content)
        ?.find((one) => domNodeFor(one).isHost && !domNodeFor(one).parent && !one.parentNode)?.localName;
    if (!tag) return;
    const name = (host.handle as Element).localName;
    creator.warn(
      `ngt3d: <${name}> shows no content, so the <${tag}> inside it is dropped.\nMove that out, or give the component an <ng-content />.`,
    );
  });
}
