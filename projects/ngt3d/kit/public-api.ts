// Parts
export type { NgtChecks } from './parts/checks';
export { objectsOf, partOf } from './parts/bound';
export { NgtObjectPart, NgtPickablePart } from './parts/object-part';
export { provideOverlay, showOverCanvas } from './parts/overlay';
export { NgtPart } from './parts/part';

// The canvas
export { drawingOf, type NgtDrawing } from './canvas/drawing';
export { type NgtNodeClasses, nodeClassesOf } from './canvas/nodes';
export { type NgtStage, stageOf } from './canvas/stage';
export type { ɵNgtDrawHook as NgtDrawHook, ɵNgtDrawStep as NgtDrawStep } from 'ngt3d';

// Input
export { inputOf, type NgtInputRouter } from './input/router';
export { limitTouchAction } from './input/touch-action';
export type { NgtRaySource, NgtTool, NgtToolInput, NgtTouchAction } from './input/types';

// Templates and objects
export {
  afterTemplates,
  announceChange,
  boundPaths,
  claimProperty,
  createElement,
  describeElement,
  hasElement,
  hasTemplateWatchers,
  type NgtWrite,
  storeOf,
  watchTemplates,
  watchWrites,
} from './templates';
export { delayRemoval, whenGone } from './removal';
export {
  ɵannounceInstances as announceInstances,
  ɵisShown as isShown,
  ɵisWithin as isWithin,
  ɵraycast as raycast,
} from 'ngt3d';

// Loading
export { assetResource, inTestBed, type NgtAssetOptions } from './loading/asset-resource';
export type { NgtDownload } from './loading/download';
export type { NgtAssetJob, NgtAssetReader } from './loading/job';
export { injectProgress, type NgtProgressOptions } from './loading/progress';
export {
  ɵdescribeConfiguration as describeConfiguration,
  ɵinContext as inContext,
  type ɵNgtProgress as NgtProgress,
} from 'ngt3d';
