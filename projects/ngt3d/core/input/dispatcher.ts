import type { NgZone } from '@angular/core';
import { Subject } from 'rxjs';
import type { Intersection, Object3D } from 'three';
import type { NgtDomEvent, NgtHits, NgtIntersection } from '../types/events';
import type { Store } from '../types/state';
import { type Gesture, idOf } from './gesture';
import { bubble, partKey, pick } from './hits';
import { PointerState } from './pointer-state';
import { Passage } from './scene-event';
import { Candidates, HOVER_EVENTS, Targets } from './targets';

/** Turns the events that the router gives it into calls of its objects' handlers. */
export class Dispatcher {
  readonly targets = new Targets((object) => this.pointers.forEach((pointer) => pointer.forget(object)));
  readonly missed = new Subject<MouseEvent>();
  hits: NgtHits = 'all';
  private readonly pointers = new Map<number, PointerState>();

  constructor(
    private readonly storeOf: () => Store,
    private readonly zone: NgZone,
    private readonly loop: { readonly stillPicture: number | undefined },
  ) {}

  /** `onDom` says that DOM hides the scene there. The result is true for a click that hit nothing. */
  dispatch(event: NgtDomEvent, gesture: Gesture, onDom: boolean): boolean {
    const { type } = event;
    if (type === 'pointermove') this.move(event, true, onDom);
    else if (type === 'pointerleave' || type === 'pointercancel') this.end(event);
    else if (type === 'lostpointercapture') this.pointers.get(idOf(event))?.releaseAll();
    else if (onDom) return false;
    else if (type === 'pointerdown') this.down(event, gesture);
    else if (type === 'pointerup') this.up(event);
    else if (type === 'wheel') this.deliver(this.passage(event));
    else return this.click(event, gesture);
    return false;
  }

  /** Whether an object has captured the pointer. */
  isCaptured(id: number): boolean {
    return !!this.pointers.get(id)?.captors.size;
  }

  missAll(event: MouseEvent): void {
    this.miss(event, null);
    this.zone.run(() => this.missed.next(event));
  }

  /** Sends a click that came from the keyboard to the object of `hit`, and on to its ancestors. */
  activate(event: MouseEvent, hit: Intersection): void {
    const deliveries = bubble([hit], this.targets.all);
    this.miss(event, new WeakSet(deliveries.map(({ eventObject }) => eventObject)));
    this.deliver(this.passageOf(event, deliveries, 0));
  }

  /** Brings hover up to date for the pointers that rest over the canvas; with `asMove`, they send their move again. */
  refreshHover(asMove = false): void {
    for (const { lastMove } of this.pointers.values()) {
      if (lastMove) this.move(lastMove, asMove && lastMove.type === 'pointermove');
    }
  }

  private move(event: NgtDomEvent, moved: boolean, onDom = false): void {
    const { all, tracking } = this.targets;
    // As in the DOM, the nearest object hides those behind it even if it only takes clicks.
    const candidates = this.hits === 'nearest' && tracking.size > 0 ? all : tracking;
    const pointer = this.pointerOf(event);
    // DOM that appears under the pointer, as a tooltip does, must not end the hover that shows it.
    pointer.covered = onDom && (pointer.covered || covers(event.target, pointer.lastMove));
    pointer.lastMove = onDom ? null : event;
    const passage = this.passage(event, onDom && !pointer.covered ? new Candidates() : candidates);
    const { deliveries } = passage;
    this.unhoverAllBut(deliveries, passage);
    if (pointer.covered && pointer.captors.size === 0) return;
    for (const [index, hit] of deliveries.entries()) {
      if (this.targets.handles(hit.eventObject, HOVER_EVENTS)) this.hover(hit, passage);
      if (moved) this.call('pointermove', hit, passage);
      if (!passage.stopped) continue;
      if (pointer.hovered.size > 0) this.unhoverAllBut(deliveries.slice(0, index + 1), passage);
      break;
    }
  }

  private hover(hit: NgtIntersection, passage: Passage): void {
    const { hovered } = passage.pointer;
    const key = partKey(hit.eventObject, hit);
    const known = hovered.get(key);
    if (known) {
      known.hit = hit;
      if (known.blocks) passage.stop(hit);
      return;
    }
    const hover = { hit, blocks: false };
    hovered.set(key, hover);
    this.call('pointerover', hit, passage);
    this.call('pointerenter', hit, passage);
    hover.blocks = passage.stopped;
  }

  private unhoverAllBut(kept: readonly NgtIntersection[], passage: Passage): void {
    const { hovered } = passage.pointer;
    const { stopped } = passage;
    const keys = new Set(kept.map((hit) => partKey(hit.eventObject, hit)));
    for (const [key, { hit }] of hovered) {
      if (keys.has(key)) continue;
      hovered.delete(key);
      this.call('pointerout', hit, passage);
      this.call('pointerleave', hit, passage);
    }
    // Stopping a `pointerout` does not keep the pointer from arriving elsewhere.
    passage.stopped = stopped;
  }

  private down(event: NgtDomEvent, gesture: Gesture): void {
    // A finger arrives without moving.
    if ((event as PointerEvent).pointerType === 'touch') this.move(event, false);
    const passage = this.passage(event);
    const { pressed } = passage.pointer;
    pressed.clear();
    for (const hit of passage.deliveries)
      if (!pressed.has(hit.eventObject)) pressed.set(hit.eventObject, hit);
    gesture.objects = new WeakSet(pressed.keys());
    this.deliver(passage);
  }

  private up(event: NgtDomEvent): void {
    const passage = this.passage(event);
    this.deliver(passage);
    passage.pointer.pressed.clear();
    passage.pointer.releaseAll();
  }

  private click(event: NgtDomEvent, gesture: Gesture): boolean {
    const passage = this.passage(event, this.targets.all, gesture.distanceTo(event));
    const clicked = passage.deliveries.filter(({ eventObject }) => gesture.objects.has(eventObject));
    if (clicked.length > 0) {
      this.miss(event, gesture.objects);
      this.deliver(passage, clicked);
    }
    return passage.deliveries.length === 0 && this.storeOf().snapshot.events.enabled;
  }

  private miss(event: MouseEvent, except: WeakSet<Object3D> | null): void {
    const missed = [...this.targets.all.keys()].filter((object) => !except?.has(object));
    for (const object of missed) this.run(this.targets.handlersOf(object, 'pointermissed'), () => event);
  }

  private end(event: NgtDomEvent): void {
    const pointer = this.pointerOf(event);
    // A cancelled pointer has no position, so the event goes to what it went down on and to its captors.
    const held = event.type === 'pointercancel' ? new Map([...pointer.pressed, ...pointer.captors]) : null;
    const passage = this.passageOf(event, [...(held?.values() ?? [])], 0);
    this.deliver(passage);
    this.unhoverAllBut([], passage);
    pointer.releaseAll();
    this.pointers.delete(pointer.id);
  }

  private passage(event: NgtDomEvent, candidates = this.targets.all, delta = 0): Passage {
    const hits = pick(event, this.storeOf(), candidates, this.loop.stillPicture);
    const deliveries = bubble(this.hits === 'nearest' ? hits.slice(0, 1) : hits, this.targets.all);
    for (const [captor, hit] of this.pointerOf(event).captors) {
      if (!deliveries.some(({ eventObject }) => eventObject === captor)) deliveries.push(hit);
    }
    return this.passageOf(event, deliveries, delta);
  }

  private passageOf(event: NgtDomEvent, deliveries: NgtIntersection[], delta: number): Passage {
    return new Passage(event, this.pointerOf(event), deliveries, delta, (id) => this.pointerById(id));
  }

  private deliver(passage: Passage, deliveries = passage.deliveries): void {
    for (const hit of deliveries) if (!passage.stopped) this.call(passage.nativeEvent.type, hit, passage);
  }

  private call(name: string, hit: NgtIntersection, passage: Passage): void {
    const store = this.targets.all.get(hit.eventObject)?.store;
    if (store)
      this.run(this.targets.handlersOf(hit.eventObject, name), () => passage.eventFor(hit, store.snapshot));
  }

  /** Only an event that reaches a handler enters the zone, and so causes change detection. */
  private run(handlers: ((event: unknown) => void)[], createEvent: () => unknown): void {
    if (handlers.length === 0) return;
    const event = createEvent();
    this.zone.run(() => handlers.forEach((handler) => handler(event)));
  }

  private pointerOf(event: NgtDomEvent): PointerState {
    // A click comes after its pointer has ended, and must not bring it back.
    return event.type.startsWith('pointer') ? this.pointerById(idOf(event)) : new PointerState(idOf(event));
  }

  private pointerById(id: number): PointerState {
    let pointer = this.pointers.get(id);
    if (!pointer) this.pointers.set(id, (pointer = new PointerState(id)));
    return pointer;
  }
}

function covers(target: EventTarget | null, place: NgtDomEvent | null): boolean {
  if (!place) return false;
  const { left, right, top, bottom } = (target as Element).getBoundingClientRect();
  return place.clientX > left && place.clientX < right && place.clientY > top && place.clientY < bottom;
}
