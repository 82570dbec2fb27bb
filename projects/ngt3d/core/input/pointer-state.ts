import type { Object3D } from 'three';
import type { NgtDomEvent, NgtIntersection } from '../types/events';

export interface Hover {
  hit: NgtIntersection;
  /** Whether its `pointerover` stopped the event, which then holds for as long as it is hovered. */
  blocks: boolean;
}

/** What one mouse, finger or pen is over, what it went down on, and who has captured it. */
export class PointerState {
  readonly hovered = new Map<string, Hover>();
  readonly pressed = new Map<Object3D, NgtIntersection>();
  readonly captors = new Map<Object3D, NgtIntersection>();
  /** Says where it is, for as long as it is over the canvas. */
  lastMove: NgtDomEvent | null = null;
  /** Whether it is on DOM that came to it, and not it to the DOM. */
  covered = false;
  private captureElement: Element | null = null;

  constructor(readonly id: number) {}

  capture(hit: NgtIntersection, event: NgtDomEvent): void {
    const element = event.target as Element | null;
    element?.setPointerCapture?.(this.id);
    this.captureElement = element;
    this.captors.set(hit.eventObject, hit);
  }

  release(object: Object3D): void {
    if (!this.captors.delete(object) || this.captors.size > 0) return;
    if (this.captureElement?.hasPointerCapture?.(this.id)) this.captureElement.releasePointerCapture(this.id);
    this.captureElement = null;
  }

  releaseAll(): void {
    for (const captor of this.captors.keys()) this.release(captor);
  }

  forget(object: Object3D): void {
    this.release(object);
    this.pressed.delete(object);
    for (const [key, { hit }] of this.hovered) if (hit.eventObject === object) this.hovered.delete(key);
  }
}
