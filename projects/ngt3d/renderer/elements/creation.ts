import { constructorThrew, primitiveWithoutObject } from '../diagnostics/errors';
import { hold, retain } from '../lifetime/disposal';
import { Claim, Rank } from '../properties/slot';
import { VALUE_TAG } from '../tree/attach';
import { type DomNode, ElementNode, type Instance } from '../tree/nodes';
import { domNodeFor, instanceFor } from '../tree/records';
import { type Creator, isObject } from '../types';
import { classFor, classNameOf } from './catalogue';
import { construct, realOf } from './defaults';
import { Placeholder } from './placeholder';
import { enlist } from './sharing';

const PRIMITIVE_TAG = 'ngt-primitive';

/** What an `*args` offers to the first element of its view. */
export interface Offer {
  readonly args: readonly unknown[];
  readonly anchor: Node;
}

let offer: Offer | null = null;

/** Hands `args` to the first element that `createView` makes. */
export function withArgs<T>(offered: Offer, createView: () => T): T {
  offer = offered;
  try {
    return createView();
  } finally {
    offer = null;
  }
}

export function takeOffer(): Offer | null {
  const taken = offer;
  offer = null;
  return taken;
}

export function isElementTag(tag: string): boolean {
  return tag === PRIMITIVE_TAG || tag === VALUE_TAG || (tag.startsWith('ngt-') && !!classFor(tag));
}

/** Makes the node and the object for a tag. If that fails, an empty object holds its place. */
export function createElement(tag: string, offered: Offer | null, creator: Creator): ElementNode {
  const args = offered?.args ?? [];
  if (tag === PRIMITIVE_TAG) {
    if (offered && isObject(args[0])) return adopt(realOf(args[0]), domNodeFor(offered.anchor), creator);
    // Undefined is a model that is still loading.
    if (!offered || args[0] !== undefined) creator.report(primitiveWithoutObject(creator));
    return own(tag, placeholder(), creator);
  }
  const type = classFor(tag);
  if (!type) return own(tag, instanceFor({}), creator);
  try {
    const node = own(tag, construct(type, classNameOf(tag), args), creator);
    holdArgs(node, args);
    return node;
  } catch (error) {
    creator.report(constructorThrew(tag, creator, error));
    return own(tag, placeholder(), creator);
  }
}

function placeholder(): Instance {
  return instanceFor(new Placeholder());
}

function own(tag: string, instance: Instance, creator: Creator): ElementNode {
  const node = new ElementNode(tag, instance, creator);
  instance.owner ??= node;
  enlist(node);
  retain(instance);
  return node;
}

function adopt(object: object, anchor: DomNode, creator: Creator): ElementNode {
  const node = new ElementNode(PRIMITIVE_TAG, instanceFor(object), creator);
  anchor.primitive = node;
  enlist(node);
  retain(node.instance);
  return node;
}

/** An object of the renderer's that is passed to a constructor is in use, like one that is bound. */
function holdArgs(node: ElementNode, args: readonly unknown[]): void {
  if (!args.some(isObject)) return;
  const claim = new Claim(node, '*args', Rank.bindingBeforeParameters, 'rules');
  hold(claim, args.flat());
  if (claim.held) node.claims = claim;
}
