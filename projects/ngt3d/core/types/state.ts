import type { Observable } from 'rxjs';
import type * as THREE from 'three';
import type { NgtEventManager } from './events';
import type { SignalState } from './signal-state';
import type { NgtVector3 } from './values';

/** A camera. Unless it is `manual`, its projection follows the size of the canvas. */
export type NgtCamera = (THREE.PerspectiveCamera | THREE.OrthographicCamera) & { manual?: boolean };

/** When frames are drawn: always, after a change, or only by `advance`. */
export type NgtFrameloop = 'always' | 'demand' | 'never';

/** The parts of a frame, in the order that they run in. The canvas draws at the end of `render`. */
export type NgtFramePhase = 'input' | 'update' | 'physics' | 'late' | 'render' | 'after';

/** A pixel ratio, or the range to hold the device's ratio in. */
export type NgtDpr = number | readonly [min: number, max: number];

/** A size in CSS pixels, and the place in the window at the time it was measured. */
export interface NgtSize {
  width: number;
  height: number;
  top: number;
  left: number;
}

/** What the camera sees at the distance of a point, in world units. */
export interface NgtViewport extends NgtSize {
  aspect: number;
  distance: number;
  /** CSS pixels per world unit. */
  factor: number;
  dpr: number;
  initialDpr: number;
}

/** A quality factor that a scene can lower for a moment, and read to do less. */
export interface NgtPerformance {
  current: number;
  min: number;
  max: number;
  debounce: number;
  /** Holds `current` at `min` for `debounce` milliseconds. */
  regress(): void;
}

/** The state of a canvas or portal. */
export interface NgtState {
  id: string;
  gl: THREE.WebGLRenderer;
  camera: NgtCamera;
  scene: THREE.Scene;
  raycaster: THREE.Raycaster;
  clock: THREE.Clock;
  /** The pointer's position, from -1 to 1. */
  pointer: THREE.Vector2;
  /** Null until camera controls put themselves here. */
  controls: THREE.EventDispatcher | null;
  xr: { connect(): void; disconnect(): void };
  legacy: boolean;
  linear: boolean;
  flat: boolean;
  frameloop: NgtFrameloop;
  /** True from the loss of the WebGL context until the browser restores it. */
  contextLost: boolean;
  /** Whether the user has asked the system for less motion. */
  reducedMotion: boolean;
  performance: NgtPerformance;
  size: NgtSize;
  viewport: NgtViewport & {
    getCurrentViewport(
      camera?: NgtCamera,
      target?: NgtVector3,
      size?: NgtSize,
    ): Omit<NgtViewport, 'dpr' | 'initialDpr'>;
  };
  events: NgtEventManager;
  /** In a portal, the store around it. */
  previousRoot: SignalState<NgtState> | null;
  pointerMissed$: Observable<MouseEvent>;
  /** Asks for frames under `frameloop="demand"`. At most 60 are queued. */
  invalidate(frames?: number): void;
  /** Runs one frame now. Under `frameloop="never"`, `time` is the clock's new value in seconds. */
  advance(time: number, runGlobalEffects?: boolean): void;
  setSize(width: number, height: number, top?: number, left?: number): void;
  setDpr(dpr: NgtDpr): void;
  setFrameloop(frameloop?: NgtFrameloop): void;
  setEvents(events: Partial<NgtEventManager>): void;
  internal: {
    /** Whether the canvas is running. */
    readonly active: boolean;
    /** Calls back before each frame, with the state of `store`; the result stops it. */
    subscribe(
      callback: (state: NgtRenderState) => void,
      priority?: number,
      store?: SignalState<NgtState>,
      phase?: NgtFramePhase,
    ): () => void;
  };
}

/** What a frame callback gets. The object is reused: copy what you keep. */
export interface NgtRenderState extends NgtState {
  /** Seconds since the previous frame. */
  delta: number;
  /** The seconds that an animation should move on by: `delta`, but with no jump after a rest or a stall. */
  step: number;
  /** Set during an XR session. */
  frame?: XRFrame;
}

export type Store = SignalState<NgtState>;
