import { Vector2 } from 'three';
import type { TransformControls } from 'three/addons/controls/TransformControls.js';

/** Listens, and gives a function that stops it. */
type Listen = <Name extends keyof HTMLElementEventMap>(
  target: EventTarget,
  name: Name,
  handler: (event: HTMLElementEventMap[Name]) => void,
  options: AddEventListenerOptions,
) => () => void;

/**
 * Feeds the pointer to three's transform controls, in place of their own listeners. It hears each event
 * first, and keeps those of a drag from the camera controls and from the objects behind the handle.
 */
export class HandlePointer {
  /** Whether the latest drag was called off. */
  cancelled = false;
  private readonly place = new Vector2();
  /** The pointer that went down on a handle, until it comes up. */
  private pointerId: number | null = null;
  private owesClick = false;

  constructor(
    private readonly controls: TransformControls,
    private readonly canvas: () => HTMLElement,
  ) {}

  /** Starts listening on `surface`; the result stops it. */
  connect(surface: HTMLElement, listen: Listen): () => void {
    const first = { capture: true, passive: false };
    const stops = [
      listen(surface, 'pointerdown', (event) => this.press(event, surface), first),
      listen(surface, 'pointermove', (event) => this.move(event), first),
      listen(surface, 'pointerup', (event) => this.release(event), first),
      listen(surface, 'pointercancel', (event) => this.release(event), first),
      listen(surface, 'pointerleave', () => this.controls.dragging || (this.controls.axis = null), {}),
      listen(surface, 'click', (event) => this.click(event), first),
      listen(surface, 'wheel', (event) => this.controls.dragging && swallow(event), first),
      listen(surface.ownerDocument, 'keydown', (event) => this.key(event), first),
    ];
    return () => {
      stops.forEach((stop) => stop());
      this.pointerId = null;
    };
  }

  /** Ends a drag, and puts the object back where it began. */
  cancel(): void {
    if (!this.controls.dragging) return;
    this.cancelled = true;
    this.controls.reset();
    this.controls.pointerUp(null);
  }

  private press(event: PointerEvent, surface: HTMLElement): void {
    const { controls } = this;
    if (controls.dragging) return swallow(event);
    this.owesClick = false;
    if (event.button !== 0 || !this.aim(event)) return;
    controls.pointerHover(null);
    if (!controls.axis) return;
    // The plane that is dragged along depends on the axis, which a finger has only now chosen.
    controls.getHelper().updateMatrixWorld();
    event.stopImmediatePropagation();
    surface.setPointerCapture(event.pointerId);
    this.pointerId = event.pointerId;
    this.owesClick = true;
    this.cancelled = false;
    controls.pointerDown(null);
  }

  private move(event: PointerEvent): void {
    if (this.pointerId === null) {
      // With a button down, the drag is someone else's.
      if (event.buttons === 0 && this.aim(event)) this.controls.pointerHover(null);
    } else if (event.pointerId === this.pointerId) {
      event.stopImmediatePropagation();
      if (this.aim(event)) this.controls.pointerMove(null);
    }
  }

  private release(event: PointerEvent): void {
    if (event.pointerId !== this.pointerId) return;
    event.stopImmediatePropagation();
    this.pointerId = null;
    if (event.type === 'pointercancel') this.cancel();
    else this.controls.pointerUp(null);
  }

  /** The click that ends a drag would otherwise select what is behind the handle, or count as a miss. */
  private click(event: MouseEvent): void {
    // A click from the keyboard has no `detail`, and is not that click.
    if (this.owesClick && (event.detail > 0 || event.target === this.canvas())) swallow(event);
    this.owesClick = false;
  }

  private key(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.controls.dragging) return;
    swallow(event);
    this.cancel();
  }

  /** Aims the controls' ray through the pointer, and tells whether there is anything to hit. */
  private aim({ clientX, clientY, target }: PointerEvent): boolean {
    const { controls } = this;
    if (!controls.object || (!controls.dragging && isOverlay(target, this.canvas()))) return false;
    const { left, top, width, height } = this.canvas().getBoundingClientRect();
    this.place.set(((clientX - left) / width) * 2 - 1, 1 - ((clientY - top) / height) * 2);
    controls.getRaycaster().setFromCamera(this.place, controls.camera);
    return true;
  }
}

/** Whether an event is on DOM that the scene shows over the canvas. */
function isOverlay(target: EventTarget | null, canvas: HTMLElement): boolean {
  const host = canvas.parentElement;
  return target !== canvas && target !== host && !!host?.contains(target as Node);
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
