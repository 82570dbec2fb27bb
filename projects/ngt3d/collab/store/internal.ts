// How the graph's other entry points reach the store. None of it is public API.
export { internalsOf as ɵinternalsOf } from './create';
export { rangeProblem as ɵrangeProblem } from './editing/property-edits';
export {
  describe as ɵdescribe,
  isCount as ɵisCount,
  isNumber as ɵisNumber,
  isSameJson as ɵisSameJson,
  isText as ɵisText,
  own as ɵown,
} from './json';
export { resolveKey as ɵresolveKey, ROOT_KEY as ɵROOT_KEY } from './operations/validator';
export { checkOptions as ɵcheckOptions } from './sharing/connection';
export { presenceOf as ɵpresenceOf } from './sharing/presence';
export { clockOf as ɵclockOf, covers as ɵcovers, isClock as ɵisClock } from './sync/vector-clock';
