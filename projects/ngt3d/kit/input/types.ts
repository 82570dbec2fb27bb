import type { Camera, Ray, Raycaster } from 'three';

/** What a finger may still do to the page, as in CSS. */
export type NgtTouchAction = 'auto' | 'none' | 'pan-x' | 'pan-y' | 'pan-x pan-y' | 'pinch-zoom';

/** An event of a mouse, a finger, a pen or a source of rays, as a tool gets it. */
export interface NgtToolInput<Event extends MouseEvent = PointerEvent> {
  readonly event: Event;
  /** In world coordinates, if it came from a source of rays. It then has no place on the screen. */
  readonly ray: Ray | undefined;
  /** Whether the pointer has strayed too far from its press for a click. */
  readonly dragged: boolean;
  /** Aims a raycaster through the pointer as `camera` sees it, or along the ray. */
  aim(raycaster: Raycaster, camera: Camera): void;
}

/** Something that takes gestures on a canvas, as controls and handles do. It is called outside Angular's zone. */
export interface NgtTool {
  /**
   * An exclusive tool is asked before the scene's objects, and has a gesture alone. Any other is asked after
   * them, unless one has captured the pointer, and they go on hearing of the gesture.
   */
  readonly exclusive?: boolean;
  /** What it leaves to the page; everything, unless given. It may read signals. */
  touchAction?(): NgtTouchAction;
  /** A pointer with no button down has moved; with null, it has left the picture. */
  hover?(input: NgtToolInput | null): void;
  /** Returns true to take the gesture. Its moves follow, and then one `release` or one `cancel`. */
  press?(input: NgtToolInput): boolean;
  move?(input: NgtToolInput): void;
  release?(input: NgtToolInput): void;
  /** The gesture is called off: by the browser, by an object that captured it, or for an exclusive tool by Escape. */
  cancel?(input: NgtToolInput): void;
  /** A click, double click or context menu on the picture, unless it ends the gesture of an exclusive tool. */
  click?(input: NgtToolInput<MouseEvent>): void;
  /** The wheel has turned over the picture, or over DOM there that does not scroll. */
  wheel?(input: NgtToolInput<WheelEvent>): void;
}

/** A pointer that is a ray in the world, as that of an XR controller. */
export interface NgtRaySource {
  readonly pointerId: number;
  move(ray: Ray): void;
  press(ray: Ray): void;
  /** Sends `pointerup` and then `click`. */
  release(ray: Ray): void;
  /** Calls off its press, and ends its hover. It can be used again. */
  leave(): void;
}
