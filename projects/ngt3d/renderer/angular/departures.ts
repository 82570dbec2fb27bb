// Angular takes the roots of a view out, and only then destroys it. An element that asks for time is put back
// at that point, in an outlet of its own, and its death and that of all inside it wait until it is done.
import { untracked } from '@angular/core';
import type { Object3D } from 'three';
import { kill } from '../lifetime/lifetime';
import { hookRemovals } from '../model/hooks';
import { DomNode, ElementNode, type Site, type TreeNode } from '../model/nodes';
import { domNodeFor, findInstance } from '../model/records';
import { afterSettling, oncePerPass } from '../model/settle';
import { link, siteBelow } from '../model/tree';
import { type Fields, hasFlag } from '../model/types';
import { watchTemplates } from '../model/watching';
import { mount } from '../mounting/mounting';
import { claimPath } from '../elements/bare-properties';
import { forgetMarkers } from './args';

/** Says whether its element needs time before it goes. If so, it has to call `done`, but not at once. */
export type RemovalHandler = (done: () => void) => boolean;

const handlers = /* @__PURE__ */ new WeakMap<TreeNode, RemovalHandler>();
let handlerCount = 0;
/** Where the nodes stood that have been taken out in this pass. */
const formerSites = /* @__PURE__ */ new Map<TreeNode, Site>();
/** By the root of the view that each comes from, and by its outlets. */
const departureAt = /* @__PURE__ */ new WeakMap<TreeNode, Departure>();
const underWay = /* @__PURE__ */ new Set<Departure>();
/** Null unless something may linger. Parts reach the rest of this file only through it, so it is not in their bundle. */
let waiting: { forOne: typeof waitForOne; forAll: typeof waitForAll } | null = null;
let stopWatching: (() => void) | null = null;

const forgetSitesLater = /* @__PURE__ */ oncePerPass<null>('notice', () => formerSites.clear());
const checkLater = /* @__PURE__ */ oncePerPass<null>('notice', () => {
  // After what the elements of this pass have put off, since one that takes an object over goes on from where that is.
  afterSettling(() => {
    for (const departure of underWay) if (departure.hasLostItsPlace()) departure.end();
  });
});

/** What is left of one root of a destroyed view. */
class Departure {
  readonly outlets: DomNode[] = [];
  readonly spared: TreeNode[] = [];
  readonly followUps: (() => void)[] = [];
  private awaited = 0;

  /** Keeps the elements at the top of `node` that ask for it, or all of them if a host above has. */
  keep(node: TreeNode, site: Site, isWanted: boolean): void {
    if (node instanceof DomNode) {
      if (node.outlet && !node.outlet.follows) return;
      const wanted = this.ask(node) || isWanted;
      for (const child of childrenOf(node)) this.keep(child, node.outlet ?? site, wanted);
    } else if (!node.dead && site.root && (this.askWithAttached(node) || isWanted)) {
      this.askBelow(node);
      this.park(node, site);
    }
  }

  /** Its parent has gone, or another element has taken its object. */
  hasLostItsPlace(): boolean {
    return this.outlets.every(({ first, outlet }) => {
      const addedBy = first instanceof ElementNode && first.instance.addedBy;
      return !first || (addedBy && addedBy !== first) || outlet?.instance?.current?.dead;
    });
  }

  end(): void {
    if (!underWay.delete(this)) return;
    for (const node of [...this.outlets, ...this.spared]) kill(node);
    for (const task of this.followUps) task();
    followNeed();
  }

  private ask(node: TreeNode): boolean {
    const handler = handlers.get(node);
    if (!handler) return false;
    handlers.delete(node);
    let isDone = false;
    const isWanted = handler(() => {
      if (!isDone && --this.awaited === 0) untracked(() => this.end());
      isDone = true;
    });
    if (isWanted) this.awaited++;
    return isWanted;
  }

  /** A material can be seen to go only while its mesh is there. */
  private askWithAttached(node: TreeNode): boolean {
    let isWanted = this.ask(node);
    for (let child = node.first; child; child = child.next) {
      if (child instanceof ElementNode && !hasFlag(child.handle, 'isObject3D'))
        isWanted = this.askWithAttached(child) || isWanted;
    }
    return isWanted;
  }

  private askBelow(node: TreeNode): void {
    this.ask(node);
    if (node instanceof ElementNode) forgetMarkers(node);
    for (let child = node.first; child; child = child.next) this.askBelow(child);
  }

  private park(node: ElementNode, { instance, root }: Site): void {
    const holder = new DomNode({} as Node);
    holder.outlet = { instance, root, follows: true };
    if (instance) (instance.guests ??= new Set()).add(holder);
    this.outlets.push(holder);
    departureAt.set(holder, this);
    link(holder, node, null);
    mount(node, holder.outlet);
    if (!hasFlag(node.handle, 'isObject3D')) return;
    const top = node.handle as unknown as Object3D;
    top.traverse((object) => {
      // A ray passes an object of other layers without asking it, and goes on to the children.
      if (object === top || object.layers.mask & ~top.layers.mask)
        this.followUps.push(hideFromRays(object as unknown as Fields));
    });
  }
}

/** False keeps a ray from the children too, which the handlers of an ancestor would hear of. The result undoes it. */
function hideFromRays(object: Fields): () => void {
  const release = claimPath(object, 'raycast', () => false, false);
  return () => {
    release();
    // Picking takes a `raycast` of an object's own for the user's.
    if (object['raycast'] === Object.getPrototypeOf(object).raycast) delete object['raycast'];
  };
}

function childrenOf(node: TreeNode): TreeNode[] {
  const children = [];
  for (let child = node.first; child; child = child.next) children.push(child);
  return children;
}

function topOf(node: TreeNode): TreeNode {
  return node.parent ? topOf(node.parent) : node;
}

/** The departure that a dying node is part of. The first to be asked about, of all in a view's root, begins it. */
function departureOf(node: TreeNode): Departure | undefined {
  if (formerSites.size + underWay.size === 0) return undefined;
  const top = topOf(node);
  const site = formerSites.get(top);
  if (site) begin(top, site);
  const departure = departureAt.get(topOf(node));
  return departure && underWay.has(departure) ? departure : undefined;
}

function begin(top: TreeNode, site: Site): void {
  formerSites.delete(top);
  const departure = new Departure();
  departure.keep(top, site, false);
  if (departure.outlets.length === 0) return;
  if (!top.parent) departureAt.set(top, departure);
  underWay.add(departure);
  stopWatching ??= watchTemplates((_, path) => path === '' && checkLater(null));
}

function noteSite(node: TreeNode): void {
  if (formerSites.size === 0) forgetSitesLater(null);
  formerSites.set(node, siteBelow(node.parent));
}

function spares(node: TreeNode): boolean {
  const departure = departureOf(node);
  if (!departure?.outlets.includes(topOf(node) as DomNode)) return false;
  departure.spared.push(node);
  return true;
}

function followNeed(): void {
  waiting = handlerCount + underWay.size > 0 ? { forOne: waitForOne, forAll: waitForAll } : null;
  if (waiting) hookRemovals(noteSite, spares);
  else hookRemovals(null, null);
  if (underWay.size > 0) return;
  stopWatching?.();
  stopWatching = null;
}

function nodeFor(element: object): TreeNode {
  return findInstance(element)?.current ?? domNodeFor(element as Node);
}

/** Asks `handler` when the view of an element, or of a component's host, is destroyed. The result ends that. */
export function delayRemoval(element: object, handler: RemovalHandler): () => void {
  const node = nodeFor(element);
  let isOver = false;
  handlers.set(node, handler);
  handlerCount++;
  followNeed();
  return () => {
    if (isOver) return;
    isOver = true;
    if (handlers.get(node) === handler) handlers.delete(node);
    handlerCount--;
    followNeed();
  };
}

function waitForOne(element: object, task: () => void): void {
  const departure = untracked(() => departureOf(nodeFor(element)));
  if (departure) departure.followUps.push(task);
  else task();
}

function waitForAll(task: () => void): void {
  afterSettling(() => {
    let left = underWay.size;
    if (left === 0) task();
    for (const { followUps } of underWay) followUps.push(() => --left === 0 && task());
  });
}

/** For an element or host that is being destroyed: runs `task` now, or if it lingers, once it has gone. */
export function whenGone(element: object, task: () => void): void {
  if (waiting) waiting.forOne(element, task);
  else task();
}

/** Runs `task` once all that lingers by the end of this pass has gone, since any of it may use what `task` frees. */
export function afterDepartures(task: () => void): void {
  if (waiting) waiting.forAll(task);
  else task();
}
