// How the kit and the test bed reach the core. None of it is public API.
export { isShown as ɵisShown, isWithin as ɵisWithin } from './base/ancestry';
export { inContext as ɵinContext } from './base/injection';
export { screenBounds as ɵscreenBounds } from './focus/screen-bounds';
export {
  type DrawHooks as ɵDrawHooks,
  type NgtDrawHook as ɵNgtDrawHook,
  type NgtDrawStep as ɵNgtDrawStep,
} from './frames/drawing';
export {
  injectAsker as ɵinjectAsker,
  loadEach as ɵloadEach,
  NGT_READY_RESULTS as ɵNGT_READY_RESULTS,
} from './loading/cache';
export { type Gesture as ɵGesture, idOf as ɵidOf, rays as ɵrays } from './input/gesture';
export type { Arbiter as ɵArbiter, InputRouter as ɵInputRouter, Routed as ɵRouted } from './input/router';
export { describeConfiguration as ɵdescribeConfiguration } from './loading/configuration';
export { showWhileLoading as ɵshowWhileLoading } from './loading/keep-previous';
export { type Lease as ɵLease } from './loading/lease';
export { shareDownload as ɵshareDownload, sharedImage as ɵsharedImage } from './loading/shared-files';
export {
  holdCounted as ɵholdCounted,
  type NgtProgress as ɵNgtProgress,
  progressOf as ɵprogressOf,
  talliesAround as ɵtalliesAround,
  Task as ɵTask,
} from './loading/tally';
export { isStartingCounted as ɵisStartingCounted } from './loading/three-loaders';
export { announceInstances as ɵannounceInstances } from './picking/instanced';
export { views as ɵviews } from './picking/view';
export { raycast as ɵraycast } from './picking/raycast';
export { Stage as ɵStage } from './stage/stage';
