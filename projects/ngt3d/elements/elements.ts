import { Directive, Input } from '@angular/core';
import { NgtArgs, NgtFocusable, NgtParent } from 'ngt3d';
import type { Object3D } from 'three';
import { NgtElementBase } from './element-base';
import { NGT_THREE_ELEMENTS, NgtObject3DBase } from './generated';
import { NgtAwaitArgs } from './geometry';

/** `<ngt-primitive *args="[object]">`, typed as an `Object3D`. */
@Directive({ selector: 'ngt-primitive' })
export class NgtPrimitiveElement extends NgtObject3DBase<Object3D> {}

/** `<ngt-value>`, which applies a value to the path of its parent that `attach` names. */
@Directive({ selector: 'ngt-value' })
export class NgtValueElement extends NgtElementBase<object> {
  @Input() set rawValue(value: unknown) {
    this.writeInput('rawValue', value);
  }
}

/**
 * All that a scene component needs to import: an element for each of three's classes, `*args`, `*parent`
 * and `focusable`. Only those that a template uses reach the bundle.
 */
export const NGT_ELEMENTS: [
  typeof NGT_THREE_ELEMENTS,
  typeof NgtPrimitiveElement,
  typeof NgtValueElement,
  typeof NgtArgs,
  typeof NgtParent,
  typeof NgtFocusable,
  typeof NgtAwaitArgs,
] = [
  NGT_THREE_ELEMENTS,
  NgtPrimitiveElement,
  NgtValueElement,
  NgtArgs,
  NgtParent,
  NgtFocusable,
  NgtAwaitArgs,
];
