export { NgtElementBase, type NgtObjectEvent, register } from './element-base';
export { NGT_ELEMENTS, NgtPrimitiveElement, NgtValueElement } from './elements';
export { type NgtArgsInput, NgtAwaitArgs, registerGeometry, writeArgs } from './geometry';
// Angular's compiler imports each directive that a template uses by its own name.
export * from './generated';
export type * from './input-types';
export { NgtArgs, NgtFocusable, NgtParent } from 'ngt3d';
