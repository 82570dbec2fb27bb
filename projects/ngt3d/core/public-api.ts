export { extend, type NgtRendererOptions, provideNgtRenderer, remove } from 'ngt3d/renderer';

export { NgtCanvas, NgtCanvasImpl } from './canvas/canvas';
export {
  NgtCanvasContent,
  type NgtCanvasContext,
  NgtCanvasFallback,
  type NgtCanvasFallbackContext,
} from './canvas/content';
export type {
  NgtCameraParameters,
  NgtCanvasOptions,
  NgtGLDefaultOptions,
  NgtGLOptions,
  NgtRendererLike,
  NgtShadows,
} from './canvas/options';

export { injectStore, NGT_STORE } from './store/inject-store';
export { getInstanceState, type NgtInstanceState } from './store/instance-state';
export type { NgtPortalState } from './store/portal-store';
export type { DeepSignal, SignalState } from './store/signal-state';
export type {
  NgtCamera,
  NgtDpr,
  NgtFrameloop,
  NgtPerformance,
  NgtRenderState,
  NgtSize,
  NgtState,
  NgtViewport,
} from './store/state';

export { beforeRender, injectBeforeRender, type NgtBeforeRenderOptions } from './loop/before-render';
export { addAfterEffect, addEffect, addTail } from './loop/ticker';

export type {
  NgtComputeFunction,
  NgtDomEvent,
  NgtEventHandlers,
  NgtEventManager,
  NgtEventPrefix,
  NgtHits,
  NgtIntersection,
  NgtPointerCapture,
  NgtThreeEvent,
} from './pointer/types';

export { NgtArgs } from './directives/args';
export { NgtFocusable } from './focus/focusable';
export { NgtParent } from './directives/parent';
export {
  NgtPortal,
  NgtPortalAutoRender,
  NgtPortalContent,
  type NgtPortalContext,
  NgtPortalImpl,
} from './directives/portal';
export { injectNgtRef, type NgtInjectedRef, resolveRef } from './directives/ref';
export { NgtRoutedScene } from './directives/routed-scene';

export { injectLoader, loaderResource } from './loading/loaders';
export { makeObjectGraph, type NgtObjectMap } from './loading/object-graph';
export type {
  NgtLoaded,
  NgtLoader,
  NgtLoaderClass,
  NgtLoaderInput,
  NgtLoaderOptions,
  NgtLoaderResults,
} from './loading/types';

export type {
  NgtAfterAttach,
  NgtAttachable,
  NgtAttachFunction,
  NgtBeforeRenderEvent,
  NgtElement,
  NgtFocusEvent,
} from './types/elements';
export type {
  NgtAnyRecord,
  NgtArguments,
  NgtColor,
  NgtConstructorRepresentation,
  NgtEuler,
  NgtLayers,
  NgtMatrix3,
  NgtMatrix4,
  NgtNullish,
  NgtParameters,
  NgtQuaternion,
  NgtRef,
  NgtVector2,
  NgtVector3,
  NgtVector4,
  Overwrite,
} from './types/values';

/** How ngt3d's other entry points reach the core. It is not public API, and changes without notice. */
export * as ngtCoreInternal from './internal';
