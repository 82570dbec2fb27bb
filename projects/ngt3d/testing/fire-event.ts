import type { NgtAnyRecord, NgtEventHandlers, NgtInstanceNode, ɵStage } from 'ngt3d';
import type { Object3D } from 'three';

/** Calls the handlers of one object directly, with no ray and no bubbling, and then detects changes. */
export interface NgtFireEvent {
  (object: Object3D | NgtInstanceNode, name: keyof NgtEventHandlers, data?: NgtAnyRecord): Promise<void>;
  /** Whether changes are detected after each call; they are at first. */
  setAutoDetectChanges(auto: boolean): void;
}

export function createFireEvent({ dispatcher, store }: ɵStage, settle: () => Promise<void>): NgtFireEvent {
  let autoDetect = true;
  const fire = async (
    node: Object3D | NgtInstanceNode,
    name: keyof NgtEventHandlers,
    data: NgtAnyRecord = {},
  ): Promise<void> => {
    const object = node as Object3D;
    const handlers = dispatcher.targets.handlersOf(object, name);
    if (handlers.length === 0)
      console.warn(`ngt3d/testing: "${object.name || object.type}" has no (${name}) handler.`);
    const { camera, pointer, raycaster } = store.snapshot;
    const captured = new Set<number>();
    const target = {
      setPointerCapture: (id: number) => void captured.add(id),
      releasePointerCapture: (id: number) => void captured.delete(id),
      hasPointerCapture: (id: number) => captured.has(id),
    };
    const event = {
      type: name,
      object,
      eventObject: object,
      point: object.getWorldPosition(object.position.clone()),
      intersections: [],
      camera,
      pointer,
      ray: raycaster.ray,
      delta: 0,
      stopped: false,
      nativeEvent: new MouseEvent(name),
      target,
      currentTarget: target,
      stopPropagation: () => void (event.stopped = true),
      ...data,
    };
    for (const handler of handlers) handler(event);
    if (autoDetect) await settle();
  };
  return Object.assign(fire, { setAutoDetectChanges: (auto: boolean) => void (autoDetect = auto) });
}
