// How ngt3d's other entry points reach the renderer. None of it is public API.
export {
  clearArgsView as ɵclearArgsView,
  createArgsView as ɵcreateArgsView,
  createWithArgs as ɵcreateWithArgs,
} from './angular/args';
export { declarerOf as ɵdeclarerOf } from './angular/declarer';
export {
  afterDepartures as ɵafterDepartures,
  delayRemoval as ɵdelayRemoval,
  whenGone as ɵwhenGone,
} from './angular/departures';
export { installRenderer as ɵinstallRenderer } from './angular/provider';
export { SceneRenderer as ɵSceneRenderer } from './angular/scene-renderer';
export { setInput as ɵsetInput } from './angular/typed-inputs';
export { where as ɵwhere } from './diagnostics/errors';
export { tagOf as ɵtagOf } from './diagnostics/suggestions';
export {
  applyProperties as ɵapplyProperties,
  bindProperties as ɵbindProperties,
  claimPath as ɵclaimPath,
} from './elements/bare-properties';
export { listenTo as ɵlistenTo } from './elements/events';
export { awaitArgs as ɵawaitArgs, setArgs as ɵsetArgs } from './geometries/args';
export { beginBlank as ɵbeginBlank } from './geometries/blanks';
export {
  classFor as ɵclassFor,
  classNamed as ɵclassNamed,
  fallBackOn as ɵfallBackOn,
  knownClassNames as ɵknownClassNames,
  provideClass as ɵprovideClass,
} from './model/catalogue';
export { boundPaths as ɵboundPaths, isClaimed as ɵisClaimed } from './model/claims';
export {
  compareElements as ɵcompareElements,
  elementsIn as ɵelementsIn,
  objectsOfHost as ɵobjectsOfHost,
} from './model/order';
export { findInstance as ɵfindInstance, instanceFor as ɵinstanceFor } from './model/records';
export { afterSettling as ɵafterSettling, settle as ɵsettle } from './model/settle';
export {
  type Creator as ɵCreator,
  hasFlag as ɵhasFlag,
  haveSameItems as ɵhaveSameItems,
  isObject as ɵisObject,
  type SceneRoot as ɵSceneRoot,
} from './model/types';
export {
  hasTemplateWatchers as ɵhasTemplateWatchers,
  noteTemplateChange as ɵnoteTemplateChange,
  watchBelow as ɵwatchBelow,
  watchTemplates as ɵwatchTemplates,
} from './model/watching';
export {
  isOutletContent as ɵisOutletContent,
  pinInDom as ɵpinInDom,
  pointOutlet as ɵpointOutlet,
  whenHidden as ɵwhenHidden,
} from './mounting/outlets';
export { retag as ɵretag } from './slots/color-space';
export { missEveryRay as ɵmissEveryRay } from './slots/nulls';
export { parsePath as ɵparsePath } from './slots/paths';
export { flagForUpdate as ɵflagForUpdate } from './slots/refresh';
export { dropShadowMap as ɵdropShadowMap } from './slots/sizes';
export { noteRenderer as ɵnoteRenderer } from './slots/webgpu';
export { watchWrites as ɵwatchWrites, type Write as ɵWrite } from './slots/write-watch';
