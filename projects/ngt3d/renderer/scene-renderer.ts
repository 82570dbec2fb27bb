import { type ListenerOptions, type Renderer2, type RendererStyleFlags2, untracked } from '@angular/core';
import { checkTag } from './diagnostics/checks';
import { createElement, isElementTag, takeOffer } from './elements/creation';
import { listen } from './elements/listeners';
import { focusOn } from './elements/sharing';
import { endLoan, kill, outlivesParent, revive } from './lifetime/lifetime';
import { lend, loanOfViews } from './lifetime/loans';
import { setProperty } from './properties/properties';
import { elementOf, movingNodeOf, nodeOf } from './tree/handles';
import { mount } from './tree/mounting';
import { link, NOWHERE, siteBelow, track, unlink } from './tree/node-tree';
import { DomNode, ElementNode, Loan, type TreeNode } from './tree/nodes';
import { domNodeFor, findInstance } from './tree/records';
import type { Creator } from './types';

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
  /** What is projected into this component. */
  private readonly content = new Loan();
  /** The renderer of the template around this component, until this one begins on its own. */
  private opener: SceneRenderer | null;
  /** The content of the latest component in this template. A new node may turn out to be part of it. */
  private openContent: Loan | null = null;
  /** The loan for the view that is being inserted. */
  private viewLoan: Loan | null = null;

  constructor(
    private readonly dom: Renderer2,
    private readonly app: App,
    private readonly host: TreeNode | null,
    readonly name: string,
  ) {
    this.opener = host && app.lastCreator;
    if (this.opener) this.opener.openContent = this.content;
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
      endLoan(this.content);
    });
    this.dom.destroy();
  }

  createElement(name: string, namespace?: string | null): object {
    const offer = takeOffer();
    this.begin();
    if (namespace || !isElementTag(name)) {
      const element = this.dom.createElement(name, namespace);
      if (ngDevMode && !namespace) checkTag(name, element, this);
      return element;
    }
    const node = untracked(() => createElement(name, offer, this));
    // A constructor may have rendered components of its own.
    this.app.lastCreator = this;
    if (this.openContent) lend(node, this.openContent);
    return node.handle;
  }

  createComment(value: string): Node {
    this.begin();
    const comment: Node = this.dom.createComment(value);
    if (this.openContent) {
      const node = domNodeFor(comment);
      node.creator = this;
      lend(node, this.openContent);
    }
    return comment;
  }

  createText(value: string): Node {
    return this.dom.createText(value);
  }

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
    // A three.js object has no place in the DOM to go before.
    this.dom.insertBefore(parent, child, findInstance(before) ? null : before, isMove);
  }

  removeChild(parent: object | null, child: object, ...rest: [boolean?, boolean?]): void {
    const node = movingNodeOf(child, this);
    if (node?.parent) {
      unlink(node);
      untracked(() => mount(node, NOWHERE));
    }
    if (!(node instanceof ElementNode))
      this.dom.removeChild(findInstance(parent) ? null : parent, child, ...rest);
  }

  parentNode(handle: object): object | null {
    const node = nodeOf(handle, this);
    this.viewLoan = loanOfViews(node);
    if (node instanceof DomNode) focusOn(node);
    if (node instanceof ElementNode || node?.parent instanceof ElementNode)
      return node.parent?.handle ?? null;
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
    return node
      ? untracked(() => listen(node, event, callback))
      : this.dom.listen(target, event, callback, options);
  }

  private begin(): void {
    this.app.lastCreator = this;
    if (this.opener?.openContent === this.content) this.opener.openContent = null;
    this.opener = null;
  }

  /** Records an insertion in the tree, and tells whether the DOM has to make it too. */
  private place(parentHandle: object, handle: object, beforeHandle: object | null): boolean {
    const known = movingNodeOf(handle, this);
    const knownParent = nodeOf(parentHandle, this);
    const inScene = known instanceof ElementNode || known?.tracked || knownParent instanceof ElementNode;
    if (known?.unplaced) this.settleLoan(known, beforeHandle);
    if (!inScene && !knownParent?.tracked) {
      if (known?.parent) unlink(known);
      return true;
    }
    const node = known ?? domNodeFor(handle as Node);
    const before = siblingFor(knownParent, nodeOf(beforeHandle, this));
    const parent = before?.parent ?? knownParent ?? domNodeFor(parentHandle as Node);
    track(parent);
    track(node);
    link(parent, node, before ?? nodeOf(beforeHandle, this));
    node.embedded = beforeHandle !== null;
    untracked(() => {
      revive(node);
      mount(node, siteBelow(parent));
    });
    if (node instanceof ElementNode) return false;
    if (parent instanceof ElementNode) (handle as Partial<ChildNode>).remove?.();
    return parent instanceof DomNode;
  }

  /** A node that its own template places is not projected, unless it is a view in a projected container. */
  private settleLoan(node: TreeNode, beforeHandle: object | null): void {
    node.unplaced = false;
    if (node.creator === this) lend(node, beforeHandle && this.viewLoan);
    else lend(node, loanOfViews(nodeOf(beforeHandle, this)) ?? node.loan);
  }
}

/** `before`, if it is a child of the object of `parent`: it tells which of that object's elements is meant. */
function siblingFor(parent: TreeNode | null, before: TreeNode | null): TreeNode | null {
  return parent && before?.parent?.handle === parent.handle ? before : null;
}

/** Attributes that Angular adds for its own styles and tools. */
function isForDom(name: string): boolean {
  return name.startsWith('_ng') || name.startsWith('ng-');
}
