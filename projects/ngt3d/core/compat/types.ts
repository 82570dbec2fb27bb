import type { NgtRendererOptions } from 'ngt3d/renderer';
import type * as THREE from 'three';
import type { NgtInstanceState } from '../base/instance-state';
import type { injectLoader } from '../loading/loaders';
import type { NgtAttachable, NgtElement, NgtLifecycleEventMap, NgtThreeElement } from '../types/elements';
import type { NgtEventManager, NgtIntersection, NgtPointerEventMap, NgtThreeEvent } from '../types/events';
import type { DeepSignal, SignalState } from '../types/signal-state';
import type { NgtRenderState, NgtState } from '../types/state';
import type {
  Loose,
  NgtAnyRecord,
  NgtConstructorRepresentation,
  NgtParameters,
  Overwrite,
} from '../types/values';
import type { NgtInjectedRef } from './ref';

/** @deprecated Use `NgtInjectedRef`. */
export type InjectedRef<T> = NgtInjectedRef<T>;

/** @deprecated Use `Overwrite`. */
export type NgtOverwrite<T, Changes> = Overwrite<T, Changes>;

/** @deprecated What every element takes, whatever its class. Use `NgtThreeElement`. */
export interface NgtNodeElement<Class extends NgtConstructorRepresentation, T = InstanceType<Class>> {
  attach: NgtAttachable<T>;
  dispose?: (() => void) | null;
  parameters: NgtParameters<T>;
}

/** @deprecated Use `NgtThreeElement`. */
export type NgtElementProperties<Class extends NgtConstructorRepresentation> = NgtThreeElement<Class>;

/** @deprecated Use `NgtElement`. */
export type NgtNodeEventListener<Class extends NgtConstructorRepresentation, T = InstanceType<Class>> = Pick<
  NgtElement<T>,
  'addEventListener'
>;

/** @deprecated The events of an element's life. Use `NgtElementEventHandlers`. */
export type NgtNodeEventMap<T = NgtAnyRecord> = NgtLifecycleEventMap<T>;

/** @deprecated All events of an object's element. Use `NgtEventHandlers` and `NgtElementEventHandlers`. */
export type NgtAllObject3DEventsMap<T> = NgtPointerEventMap & NgtLifecycleEventMap<T>;

/** @deprecated The pointer's events and three's own. Use `NgtEventHandlers` and `NgtElementEventHandlers`. */
export type NgtObject3DEventsMap = NgtPointerEventMap &
  Pick<NgtLifecycleEventMap<Loose>, 'added' | 'change' | 'childadded' | 'childremoved' | 'removed'>;

/** @deprecated The event of `(added)`. Use three's `Event`. */
export type ThreeAddedEvent = THREE.Event<'added', Loose>;

/** @deprecated The event of `(removed)`. Use three's `Event`. */
export type ThreeRemovedEvent = THREE.Event<'removed', Loose>;

/** @deprecated The event of `(childadded)`. Use three's `Event`. */
export type ThreeChildAddedEvent = THREE.Event<'childadded', Loose> & { child: Loose };

/** @deprecated The event of `(childremoved)`. Use three's `Event`. */
export type ThreeChildRemovedEvent = THREE.Event<'childremoved', Loose> & { child: Loose };

/** @deprecated The event of `(change)`. Use three's `Event`. */
export type ThreeChangeEvent = THREE.Event<'change', Loose>;

/** @deprecated The event of `(disposed)`. Use three's `Event`. */
export type ThreeDisposeEvent = THREE.Event<'dispose', Loose>;

/** @deprecated A pointer event without the data of its DOM event. Use `NgtThreeEvent`. */
export type NgtIntersectionEvent<Event> = Omit<NgtThreeEvent<unknown>, 'currentTarget' | 'target'> & {
  nativeEvent: Event;
};

/** @deprecated A DOM listener for each pointer event. */
export type NgtEvents = Record<keyof NgtPointerEventMap, EventListener>;

/** @deprecated Use `NgtEventManager['filter']`. */
export type NgtFilterFunction = NonNullable<NgtEventManager['filter']>;

/** @deprecated A captured hit, and the element that holds its pointer. Use `hasPointerCapture` of an event's target. */
export type NgtPointerCaptureTarget = { target: Element; intersection: NgtIntersection };

/** @deprecated Use `NgtInstanceState`. */
export type NgtInstanceHierarchyState = {
  [Key in 'nonObjects' | 'objects' | 'parent']: ReturnType<NgtInstanceState[Key]>;
};

/** @deprecated What `dispose` takes. */
export type NgtDisposable = Partial<Pick<THREE.Material, 'dispose' | 'type'>>;

/** @deprecated Use `NgtCamera`. */
export type NgtCameraLike = THREE.PerspectiveCamera | THREE.OrthographicCamera;

/** @deprecated What a renderer draws on. */
export type NgtCanvasElement = NonNullable<THREE.WebGLRendererParameters['canvas']>;

/** @deprecated Use `NgtRendererOptions`. */
export type NgtRendererFactory2Options = NgtRendererOptions;

/** @deprecated Use `NgtState['xr']`. */
export type NgtXRManager = NgtState['xr'];

/** @deprecated Use `NgtState['internal']`. */
export type NgtInternalState = NgtState['internal'];

/** @deprecated The arguments of `internal.subscribe`, by name. Use `beforeRender`. */
export interface NgtBeforeRenderRecord {
  callback: (state: NgtRenderState) => void;
  priority?: number;
  store: SignalState<NgtState>;
}

/** @deprecated What `addEffect`, `addAfterEffect` and `addTail` take. */
export type NgtGlobalRenderCallback = (time: number) => void;

/** @deprecated Which of those `flushGlobalEffects` runs. */
export type NgtGlobalEffectType = 'after' | 'before' | 'tail';

/** @deprecated Use `DeepSignal`. */
export type StateSource<T extends object> = DeepSignal<T>;

/** @deprecated Use `SignalState`. */
export type WritableStateSource<T extends object> = SignalState<T>;

/** @deprecated A function that a store's `update` takes. */
export type PartialStateUpdater<T extends object> = (current: T) => Partial<T>;

/** @deprecated Use `typeof injectLoader`. */
export type NgtInjectedLoader = typeof injectLoader;

/** @deprecated Use `NgtLoaderClass`. */
export type NgtLoaderProto<Data> = NgtConstructorRepresentation<THREE.Loader<Data, Loose>>;

/** @deprecated Use `NgtLoaded`. */
export type NgtLoaderReturnType<Data, Class extends NgtLoaderProto<unknown>> =
  InstanceType<Class> extends THREE.Loader<infer Loaded, Loose> ? Loaded : Data;

/** @deprecated Use `NgtLoaderOptions['extensions']`. */
export type NgtLoaderExtensions<Class extends { prototype: unknown }> = (loader: Class['prototype']) => void;

/** @deprecated A result that has a scene. */
export type NgtGLTFLike = Record<'scene', THREE.Object3D>;
