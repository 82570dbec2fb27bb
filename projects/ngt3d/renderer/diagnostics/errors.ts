import type { Claim } from '../model/claims';
import type { ElementNode } from '../model/nodes';
import type { Creator, Fields } from '../model/types';

/** Enough of an element to name it. */
export interface Named {
  readonly tag: string;
  readonly creator: Pick<Creator, 'name'>;
}

/** `<ngt-mesh> in Crate`; a production build knows no component names. */
export function where({ tag, creator }: Named): string {
  return creator.name ? `<${tag}> in ${creator.name}` : `<${tag}>`;
}

export function constructorThrew(tag: string, creator: Creator, cause: unknown): Error {
  const advice = ngDevMode ? '\nIf its class needs arguments, pass them with *args="[…]".' : '';
  return new Error(`ngt3d: could not construct ${where({ tag, creator })}: ${reason(cause)}${advice}`, {
    cause,
  });
}

export function primitiveWithoutObject(creator: Creator): Error {
  const advice = ngDevMode ? '\nWrite <ngt-primitive *args="[object]" />, and import NgtArgs.' : '';
  return new Error(`ngt3d: ${where({ tag: 'ngt-primitive', creator })} has no object.${advice}`);
}

export function cannotSet({ node, name, mode }: Claim, cause: unknown): Error {
  if (mode !== 'assign') {
    return new Error(`ngt3d: ${where(node)} cannot set "${name}": ${reason(cause)}`, { cause });
  }
  const advice = ngDevMode ? `\nA read-only property takes a binding on the parent: [${name}]="…".` : '';
  return new Error(`ngt3d: ${where(node)} cannot attach to "${name}": ${reason(cause)}${advice}`, { cause });
}

export function forbiddenPath(node: Named, path: string, key: string): Error {
  return new Error(`ngt3d: ${where(node)} refuses the path "${path}", which goes through "${key}".`);
}

export function badAttach(node: ElementNode, value: unknown): Error {
  const advice = ngDevMode
    ? `\nGive it a path ("map"), an array (['material', 0]), a function or "none".`
    : '';
  return new Error(`ngt3d: ${where(node)} cannot attach by a value of type ${typeof value}.${advice}`);
}

export function badParameters(node: ElementNode): Error {
  return new Error(`ngt3d: ${where(node)} needs a record for its parameters, as in [parameters]="{ … }".`);
}

export function badRef(node: ElementNode): Error {
  return new Error(
    `ngt3d: ${where(node)} needs the result of injectNgtRef() for its ref, as in [ref]="box".`,
  );
}

export function parentCycle(parent: Fields): Error {
  return new Error(
    `ngt3d: cannot mount content in "${parent['name'] || parent['type']}", which is part of it.`,
  );
}

function reason(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}
