import type { InstancedMesh, Object3D } from 'three';
import { constructorThrew, primitiveWithoutObject } from '../diagnostics/errors';
import { hold } from '../lifetime/disposal';
import { enlist } from '../lifetime/lifetime';
import { classFor, classNameOf } from '../model/catalogue';
import { Claim, Rank } from '../model/claims';
import { ElementNode, type Instance, Placeholder, PRIMITIVE_TAG, VALUE_TAG } from '../model/nodes';
import { instanceFor } from '../model/records';
import { type Constructor, type Creator, isObject } from '../model/types';
import { watchBounds } from '../slots/bounds';
import { followPoses } from '../slots/posed-bounds';
import { adoptUniforms } from '../slots/uniforms';
import { construct, realOf } from '../slots/stand-ins';

/** For the classes whose objects are not simply constructed when they have no `*args`. */
export const makers = /* @__PURE__ */ new WeakMap<Constructor, () => object>();

export function isElementTag(tag: string): boolean {
  return tag === PRIMITIVE_TAG || tag === VALUE_TAG || (tag.startsWith('ngt-') && !!classFor(tag));
}

/** Makes the node and the object for a tag. If that fails, an empty object holds its place. */
export function createElement(
  tag: string,
  given: readonly unknown[] | undefined,
  creator: Creator,
): ElementNode {
  const args = given ?? [];
  if (tag === PRIMITIVE_TAG) {
    if (isObject(args[0])) return adopt(enlist(new ElementNode(tag, instanceFor(realOf(args[0])), creator)));
    // Undefined is a model that is still loading.
    if (!given || args[0] !== undefined) creator.report(primitiveWithoutObject(creator));
    return own(tag, placeholder(), creator);
  }
  const type = classFor(tag);
  if (!type) return own(tag, instanceFor({}), creator);
  const make = !given && makers.get(type);
  if (make) return own(tag, instanceFor(make()), creator);
  try {
    const node = own(tag, construct(type, classNameOf(tag), args), creator);
    holdArgs(node, args);
    return adopt(node);
  } catch (error) {
    creator.report(constructorThrew(tag, creator, error));
    return own(tag, placeholder(), creator);
  }
}

/** Looks after what an object has brought with it. */
function adopt(node: ElementNode): ElementNode {
  const { handle } = node;
  if (handle['isInstancedMesh']) watchBounds(handle as unknown as InstancedMesh);
  if (handle['isShaderMaterial']) adoptUniforms(handle, !node.borrowed);
  else if (handle['isSkinnedMesh'] || (node.borrowed && handle['isObject3D']))
    followPoses(handle as unknown as Object3D);
  return node;
}

function placeholder(): Instance {
  return instanceFor(new Placeholder());
}

function own(tag: string, instance: Instance, creator: Creator): ElementNode {
  const node = new ElementNode(tag, instance, creator);
  instance.owner ??= node;
  return enlist(node);
}

/** An object of the renderer's that is passed to a constructor is in use, like one that is bound. */
function holdArgs(node: ElementNode, args: readonly unknown[]): void {
  if (!args.some(isObject)) return;
  const claim = new Claim(node, '*args', Rank.bindingBeforeParameters, 'rules');
  claim.value = args;
  hold(claim, args.flat());
  if (claim.held) node.claims = claim;
}
