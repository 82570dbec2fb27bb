import type * as THREE from 'three';
import type { SignalState } from './signal-state';
import type { NgtCamera, NgtState } from './state';

/** A DOM event that the canvas turns into events of the scene. */
export type NgtDomEvent = PointerEvent | MouseEvent | WheelEvent;

/** Whether an event goes to every object under the pointer, or only to the nearest. */
export type NgtHits = 'all' | 'nearest';

/** Which coordinates of a DOM event place the pointer. */
export type NgtEventPrefix = 'offset' | 'client' | 'page' | 'layer' | 'screen';

/** A hit on `object`, as seen by the handlers of `eventObject`: that object or one of its ancestors. */
export interface NgtIntersection extends THREE.Intersection {
  eventObject: THREE.Object3D;
}

/** Lets an object keep getting the events of a pointer that has left it. */
export interface NgtPointerCapture {
  setPointerCapture(pointerId: number): void;
  releasePointerCapture(pointerId: number): void;
  hasPointerCapture(pointerId: number): boolean;
}

type DataOf<Event> = {
  [
    Key in keyof Event as Event[Key] extends (...args: never[]) => unknown
      ? never
      : Exclude<Key, 'target' | 'currentTarget'>
  ]: Event[Key];
};

/** A pointer event in the scene: the hit, the data of the DOM event, and the ray. */
export type NgtThreeEvent<Event> = NgtIntersection &
  DataOf<Event> & {
    /** Every delivery of this event, in order. */
    intersections: NgtIntersection[];
    pointer: THREE.Vector2;
    ray: THREE.Ray;
    camera: NgtCamera;
    unprojectedPoint: THREE.Vector3;
    /** For a click, the pixels that the pointer has moved since it went down. */
    delta: number;
    stopped: boolean;
    nativeEvent: Event;
    target: NgtPointerCapture;
    currentTarget: NgtPointerCapture;
    /** Keeps the event from ancestors and from objects farther away. */
    stopPropagation(): void;
  };

/** The pointer events of an element. */
export interface NgtPointerEventMap {
  click: NgtThreeEvent<MouseEvent>;
  dblclick: NgtThreeEvent<MouseEvent>;
  contextmenu: NgtThreeEvent<MouseEvent>;
  wheel: NgtThreeEvent<WheelEvent>;
  pointerdown: NgtThreeEvent<PointerEvent>;
  pointerup: NgtThreeEvent<PointerEvent>;
  pointermove: NgtThreeEvent<PointerEvent>;
  pointerover: NgtThreeEvent<PointerEvent>;
  pointerout: NgtThreeEvent<PointerEvent>;
  pointerenter: NgtThreeEvent<PointerEvent>;
  pointerleave: NgtThreeEvent<PointerEvent>;
  pointercancel: NgtThreeEvent<PointerEvent>;
  pointermissed: MouseEvent;
}

/** A handler for each pointer event. */
export type NgtEventHandlers = {
  [Name in keyof NgtPointerEventMap]?: (event: NgtPointerEventMap[Name]) => void;
};

/** Sets `pointer` and aims `raycaster` of a store. If it does not aim it, that store's objects are skipped. */
export type NgtComputeFunction = (
  event: NgtDomEvent,
  store: SignalState<NgtState>,
  previous: SignalState<NgtState> | null,
) => void;

/** How a canvas or portal takes pointer events. */
export interface NgtEventManager<Target = HTMLElement> {
  enabled: boolean;
  /** Hits of a higher priority come before nearer hits of a lower one. */
  priority: number;
  /** The element that is listened to. */
  connected?: Target;
  compute?: NgtComputeFunction;
  /** Reorders or drops hits, before they bubble. */
  filter?: (hits: THREE.Intersection[], store: SignalState<NgtState>) => THREE.Intersection[];
  connect?: (target: Target) => void;
  disconnect?: () => void;
  /** Repeats the last pointer move, for a scene that has moved under a still pointer. */
  update?: () => void;
}
