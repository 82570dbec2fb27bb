import { Vector3 } from 'three';
import type { NgtState } from '../types/state';
import type { PointerState } from './pointer-state';
import type { NgtDomEvent, NgtIntersection, NgtPointerCapture, NgtThreeEvent } from '../types/events';

/** One DOM event on its way through the scene. */
export class Passage {
  stopped = false;
  private data: Record<string, unknown> | null = null;

  constructor(
    readonly nativeEvent: NgtDomEvent,
    readonly pointer: PointerState,
    readonly deliveries: NgtIntersection[],
    private readonly delta: number,
    private readonly pointerById: (id: number) => PointerState,
  ) {}

  /** While the pointer is captured, only a captor may stop its events. */
  stop(hit: NgtIntersection): void {
    const { captors } = this.pointer;
    this.stopped ||= captors.size === 0 || captors.has(hit.eventObject);
  }

  /** What the handlers of `hit.eventObject` get. */
  eventFor(hit: NgtIntersection, { pointer, raycaster, camera }: NgtState): NgtThreeEvent<NgtDomEvent> {
    const target: NgtPointerCapture = {
      setPointerCapture: (id) => this.pointerById(id).capture(hit, this.nativeEvent),
      releasePointerCapture: (id) => this.pointerById(id).release(hit.eventObject),
      hasPointerCapture: (id) => this.pointerById(id).captors.has(hit.eventObject),
    };
    const event = {
      ...(this.data ??= dataOf(this.nativeEvent)),
      ...hit,
      intersections: this.deliveries,
      pointer: pointer.clone(),
      ray: raycaster.ray.clone(),
      camera,
      unprojectedPoint: new Vector3(pointer.x, pointer.y, 0).unproject(camera),
      delta: this.delta,
      stopped: this.stopped,
      nativeEvent: this.nativeEvent,
      target,
      currentTarget: target,
      stopPropagation: () => {
        this.stop(hit);
        event.stopped = this.stopped;
      },
    };
    return event as NgtThreeEvent<NgtDomEvent>;
  }
}

/** The fields of a DOM event are getters on its prototype, which spreading would miss. */
function dataOf(event: Event): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  for (const key in event) {
    const value = event[key as keyof Event];
    if (typeof value !== 'function') data[key] = value;
  }
  return data;
}
