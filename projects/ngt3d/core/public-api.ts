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
  NgtShadows,
} from './canvas/options';
export type { NgtRendererLike } from './base/is-renderer';

export { injectStore, NGT_STORE } from './store/inject-store';
export { getInstanceState, type NgtInstanceNode, type NgtInstanceState } from './base/instance-state';
export type { NgtPortalState } from './store/portal-store';
export { signalState, toDeepSignal } from './store/create-store';
export type { DeepSignal, SignalState } from './types/signal-state';
export type {
  NgtCamera,
  NgtDpr,
  NgtFrameloop,
  NgtFramePhase,
  NgtPerformance,
  NgtRenderState,
  NgtSize,
  NgtState,
  NgtViewport,
} from './types/state';

export {
  beforeRender,
  injectBeforeRender,
  injectMotion,
  type NgtBeforeRenderOptions,
} from './frames/before-render';
export { addAfterEffect, addEffect, addTail } from './frames/ticker';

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
} from './types/events';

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
export { resolveRef } from './base/ref';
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
  NgtThreeElement,
  NgtThreeElements,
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
  NgtValue,
  NgtVector2,
  NgtVector3,
  NgtVector4,
  Overwrite,
} from './types/values';

export { NgtElementEvents, NgtObjectEvents } from './helpers/event-directives';
export {
  elementEvents,
  type NgtElementEventHandlers,
  type NgtEventTarget,
  objectEvents,
} from './helpers/events';
export { NgtHexify } from './helpers/hexify';
export { NgtHTML, provideHTMLDomElement } from './helpers/html';
export { is, type NgtEquConfig } from './helpers/is';
export { applyProps, checkNeedsUpdate, checkUpdate, createAttachFunction } from './helpers/objects';
export { getEmitter, hasListener } from './helpers/outputs';
export { NgtSelect, NgtSelection, NgtSelectionApi } from './helpers/selection';
export { merge, omit, pick } from './helpers/signals';
export { type NgtVectorComputed, vector2, vector3, vector4 } from './helpers/vectors';

export { getLocalState, injectNgtStore, injectObjectEvents } from './compat/aliases';
export { flushGlobalEffects, injectCatalogue, injectLoop, roots } from './compat/globals';
export {
  attach,
  detach,
  dispose,
  invalidateInstance,
  makeId,
  prepare,
  removeInteractivity,
  resolveInstanceKey,
} from './compat/instances';
export { injectNgtLoader } from './compat/loader';
export {
  canvasRootInitializer,
  createEvents,
  makeCameraInstance,
  makeDpr,
  makeRendererInstance,
  type NgtCanvasConfigurator,
  storeFactory,
  updateCamera,
} from './compat/own-canvas';
export { NgtRoutedSceneGraph } from './canvas/routed';
export { injectNgtRef, type NgtInjectedRef } from './compat/ref';
export { NgtStore } from './compat/store';
export { NgtPush, NgtRepeat } from './compat/templates';
export type {
  NgtBranchingReturn,
  NgtConditionalType,
  NgtIsProperties,
  NgtMathProperties,
  NgtMathRepresentation,
  NgtMathType,
  NgtMathTypes,
  NgtMutable,
  NgtNonFunctionKeys,
  NgtNonMutableProperties,
  NgtNonPartialProperties,
  NgtNullableRaycast,
  NgtProperties,
  NgtRaycastableRepresentation,
  NgtVectorRepresentation,
} from './compat/type-helpers';
export type {
  InjectedRef,
  NgtAllObject3DEventsMap,
  NgtBeforeRenderRecord,
  NgtCameraLike,
  NgtCanvasElement,
  NgtDisposable,
  NgtElementProperties,
  NgtEvents,
  NgtFilterFunction,
  NgtGLTFLike,
  NgtGlobalEffectType,
  NgtGlobalRenderCallback,
  NgtInjectedLoader,
  NgtInstanceHierarchyState,
  NgtInternalState,
  NgtIntersectionEvent,
  NgtLoaderExtensions,
  NgtLoaderProto,
  NgtLoaderReturnType,
  NgtNodeElement,
  NgtNodeEventListener,
  NgtNodeEventMap,
  NgtObject3DEventsMap,
  NgtOverwrite,
  NgtPointerCaptureTarget,
  NgtRendererFactory2Options,
  NgtXRManager,
  PartialStateUpdater,
  StateSource,
  ThreeAddedEvent,
  ThreeChangeEvent,
  ThreeChildAddedEvent,
  ThreeChildRemovedEvent,
  ThreeDisposeEvent,
  ThreeRemovedEvent,
  WritableStateSource,
} from './compat/types';

export * from './internal';
