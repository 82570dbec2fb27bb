import { type ListenerOptions, type Renderer2, type RendererStyleFlags2, untracked } from '@angular/core';
import { checkTag } from '../diagnostics/checks';
import { createElement, isElementTag } from '../elements/creation';
import { listen, listenOnce } from '../elements/events';
import { setProperty } from '../elements/properties';
import { endLoan, kill, outlivesParent } from '../lifetime/lifetime';
import { DomNode, ElementNode, type TreeNode } from '../model/nodes';
import { domNodeFor, findInstance } from '../model/records';
import { track } from '../model/tree';
import type { Creator } from '../model/types';
import { ANIMATION_EVENT, passForElement, prepareForAnimation } from './animations';
import { takeOffer } from './args';
import { elementOf, meanPrimitiveOf, movingNodeOf, nodeOf } from './handles';
import { checkHostListener, noteContent } from './host-checks';
import { insert, takeOut } from './insertion';
import { Lender } from './lender';

/** What the renderers of one app share. */
export interface App extends Pick<Creator, 'report' | 'warn'> {
  /** The renderer that made the latest element, and so the host of the next component. */
  lastCreator: SceneRenderer | null;
}

/**
 * The renderer of one component instance. `ngt-*` elements become three.js objects; everything else is
 * passed on to the renderer that the component would otherwise have had.
 */
export class SceneRenderer implements Renderer2, Creator {
  readonly lender: Lender;

  constructor(
    private readonly dom: Renderer2,
    private readonly app: App,
    readonly host: TreeNode | null,
    readonly name: string,
  ) {
    this.lender = new Lender(this, (host && app.lastCreator?.lender) ?? null);
  }

  get data(): Renderer2['data'] {
    return this.dom.data;
  }

  report(error: unknown): void {
    this.app.report(error);
  }

  warn(message: string): void {
    this.app.warn(message);
  }

  destroy(): void {
    if (this.app.lastCreator === this) this.app.lastCreator = null;
    untracked(() => {
      if (this.host) kill(this.host);
      endLoan(this.lender.content);
    });
    this.dom.destroy();
  }

  createElement(name: string, namespace?: string | null): object {
    const offer = takeOffer();
    this.begin();
    if (namespace || !isElementTag(name)) {
      const element = this.dom.createElement(name, namespace);
      if (ngDevMode && !namespace) checkTag(name, element, this);
      if (ngDevMode) noteContent(this.lender.openContent, element);
      return element;
    }
    const node = untracked(() => createElement(name, offer?.args, this));
    if (offer?.anchor && node.borrowed) domNodeFor(offer.anchor).primitive = node;
    if (ngDevMode) passForElement(node);
    // A constructor may have rendered components of its own.
    this.app.lastCreator = this;
    this.lender.made(node);
    return node.handle;
  }

  createComment(value: string): Node {
    this.begin();
    const comment: Node = this.dom.createComment(value);
    this.lender.made(comment);
    return comment;
  }

  createText(value: string): Node {
    return this.dom.createText(value);
  }

  /** Angular names only the root nodes of a view that it destroys, so `kill` walks down from them. */
  destroyNode(handle: object): void {
    const node = movingNodeOf(handle, this);
    if (node && !(outlivesParent(node) && node.creator !== this)) untracked(() => kill(node));
    if (!(node instanceof ElementNode)) this.dom.destroyNode?.(handle);
  }

  appendChild(parent: object, child: object): void {
    if (this.place(parent, child, null)) this.dom.appendChild(parent, child);
  }

  insertBefore(parent: object, child: object, before: object | null, isMove?: boolean): void {
    if (!this.place(parent, child, before)) return;
    this.dom.insertBefore(parent, child, isElsewhere(nodeOf(before, this)) ? null : before, isMove);
  }

  removeChild(parent: object | null, child: object, ...rest: [boolean?, boolean?]): void {
    const node = movingNodeOf(child, this);
    if (node?.parent) untracked(() => takeOut(node));
    if (!(node instanceof ElementNode))
      this.dom.removeChild(findInstance(parent) ? null : parent, child, ...rest);
  }

  /** Angular asks this of a container's anchor just before it inserts a view there, which is all the notice it gives. */
  parentNode(handle: object): object | null {
    const node = nodeOf(handle, this);
    this.lender.inserting(node);
    if (node instanceof DomNode) meanPrimitiveOf(node);
    if (isElsewhere(node) || node?.parent instanceof ElementNode) return node?.parent?.handle ?? null;
    return this.dom.parentNode(handle);
  }

  nextSibling(handle: object): object | null {
    const node = nodeOf(handle, this);
    return node?.parent || node instanceof ElementNode
      ? (node.next?.handle ?? null)
      : this.dom.nextSibling(handle);
  }

  selectRootElement(selectorOrNode: unknown, preserveContent?: boolean): Element {
    return this.dom.selectRootElement(selectorOrNode, preserveContent);
  }

  setAttribute(handle: object, name: string, value: string, namespace?: string | null): void {
    const node = elementOf(handle, this);
    if (!node) this.dom.setAttribute(handle, name, value, namespace);
    else if (!isForDom(name)) untracked(() => setProperty(node, 'attribute', name, value));
  }

  removeAttribute(handle: object, name: string, namespace?: string | null): void {
    const node = elementOf(handle, this);
    if (node) untracked(() => setProperty(node, 'attribute', name, undefined));
    else this.dom.removeAttribute(handle, name, namespace);
  }

  setProperty(handle: object, name: string, value: unknown): void {
    const node = elementOf(handle, this);
    if (node) untracked(() => setProperty(node, 'binding', name, value));
    else this.dom.setProperty(handle, name, value);
  }

  setValue(handle: object, value: string): void {
    this.dom.setValue(handle, value);
  }

  addClass(handle: object, name: string): void {
    if (!findInstance(handle)) this.dom.addClass(handle, name);
  }

  removeClass(handle: object, name: string): void {
    if (!findInstance(handle)) this.dom.removeClass(handle, name);
  }

  setStyle(handle: object, style: string, value: unknown, flags?: RendererStyleFlags2): void {
    if (!findInstance(handle)) this.dom.setStyle(handle, style, value, flags);
  }

  removeStyle(handle: object, style: string, flags?: RendererStyleFlags2): void {
    if (!findInstance(handle)) this.dom.removeStyle(handle, style, flags);
  }

  listen(
    target: unknown,
    event: string,
    callback: (event: unknown) => boolean | void,
    options?: ListenerOptions,
  ): () => void {
    const node = elementOf(target, this);
    if (ngDevMode && !node) checkHostListener(target, event, this);
    if (!node) return this.dom.listen(target, event, callback, options);
    if (ANIMATION_EVENT.test(event)) prepareForAnimation(node);
    return untracked(() => (options?.once ? listenOnce : listen)(node, event, callback));
  }

  private begin(): void {
    this.app.lastCreator = this;
    this.lender.begin();
  }

  /** Records an insertion in the tree, and tells whether the DOM has to make it too. */
  private place(given: object, handle: object, beforeHandle: object | null): boolean {
    const parentHandle = isShadowRoot(given) ? given.host : given;
    const known = movingNodeOf(handle, this);
    const knownParent = nodeOf(parentHandle, this);
    this.lender.placed(handle, known, beforeHandle !== null);
    if (!isInTree(known) && !isInTree(knownParent)) return true;
    const node = known ?? domNodeFor(handle as Node);
    const parent = knownParent ?? domNodeFor(parentHandle as Node);
    track(parent);
    track(node);
    const before = nodeOf(beforeHandle, this);
    untracked(() => insert(parent, node, before, beforeHandle !== null));
    if (node instanceof ElementNode) return false;
    if (node.pinnedIn) this.dom.appendChild(node.pinnedIn, handle);
    else if (parent instanceof ElementNode) (handle as Partial<ChildNode>).remove?.();
    return !node.pinnedIn && parent instanceof DomNode;
  }
}

/** In the tree, the views of a `ShadowDom` component are in its host. */
function isShadowRoot(handle: object | null): handle is ShadowRoot {
  return !!handle && (handle as Partial<Node>).nodeType === 11 && 'host' in handle;
}

/** Whether the DOM knows nothing of the node's place in its template. */
function isElsewhere(node: TreeNode | null): boolean {
  return node instanceof ElementNode || !!node?.pinnedIn;
}

function isInTree(node: TreeNode | null): boolean {
  return node instanceof ElementNode || !!node?.tracked;
}

/** Attributes that Angular adds for its own styles and tools. */
function isForDom(name: string): boolean {
  return name.startsWith('_ng') || name.startsWith('ng-');
}
