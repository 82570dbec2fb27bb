export { internalsOf } from './create';
export { rangeProblem } from './editing/property-edits';
export { describe, isCount, isNumber, isSameJson, isText, own } from './json';
export { resolveKey, ROOT_KEY } from './operations/validator';
export { checkOptions } from './sharing/connection';
export { presenceOf } from './sharing/presence';
export { clockOf, covers, isClock } from './sync/vector-clock';
