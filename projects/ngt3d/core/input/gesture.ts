import type { Object3D, Ray } from 'three';
import type { NgtDomEvent } from '../types/events';

/** A press that strays farther than this is a drag: pixels for a mouse and a finger, radians or units for a ray. */
const [MOUSE_SLOP, FINGER_SLOP, RAY_SLOP] = [2, 8, 0.05];

/** The ray of each event that came from a source of rays, and so has no place on the screen. */
export const rays = /* @__PURE__ */ new WeakMap<Event, Ray>();

export function idOf(event: NgtDomEvent): number {
  return (event as PointerEvent).pointerId ?? 0;
}

/** One pointer, from a press to the click that follows its release. */
export class Gesture {
  dragged = false;
  /** Whether a tool had it alone. */
  taken = false;
  /** The objects that the press reached. */
  objects = new WeakSet<Object3D>();
  /** A miss that counts only if the press ends without a drag. */
  miss: MouseEvent | null = null;

  /** `onDom` says that it began on DOM over the picture. */
  constructor(
    readonly press: Pick<PointerEvent, 'buttons' | 'clientX' | 'clientY'> & { pointerType?: string },
    readonly onDom = false,
  ) {}

  /** The whole pixels between the press and an event. */
  distanceTo({ clientX, clientY }: NgtDomEvent): number {
    return Math.round(Math.hypot(clientX - this.press.clientX, clientY - this.press.clientY));
  }

  follow(event: NgtDomEvent): void {
    const [from, to] = [rays.get(this.press as PointerEvent), rays.get(event)];
    this.dragged ||=
      from && to
        ? Math.max(from.direction.angleTo(to.direction), from.origin.distanceTo(to.origin)) > RAY_SLOP
        : this.distanceTo(event) > (this.press.pointerType === 'touch' ? FINGER_SLOP : MOUSE_SLOP);
  }
}
