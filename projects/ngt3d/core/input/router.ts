import { type NgZone, signal, untracked } from '@angular/core';
import type { WebGLRenderer } from 'three';
import type { NgtDomEvent } from '../types/events';
import type { Store } from '../types/state';
import type { Dispatcher } from './dispatcher';
import { Gesture, idOf } from './gesture';

const CLICKS = ['click', 'dblclick', 'contextmenu'];
const POINTER_EVENTS = ['pointerdown', 'pointerup', 'pointermove', 'pointerleave', 'pointercancel'];
const DOM_EVENTS = [...CLICKS, ...POINTER_EVENTS, 'wheel', 'lostpointercapture'];

/** An event, and what the router knows of it. */
export interface Routed {
  readonly event: NgtDomEvent;
  /** None for a pointer that only hovers, or for the wheel. */
  readonly gesture: Gesture | undefined;
  /** Whether it was meant for DOM over the picture. */
  readonly onDom: boolean;
}

/** Has its turn before the DOM and the scene, where true keeps the event from both, and again after them. */
export interface Arbiter {
  before(routed: Routed): boolean;
  after(routed: Routed): void;
}

/** The one listener to the input of a canvas. It offers each event to the tools and to the scene's objects. */
export class InputRouter {
  /** The element that is listened to. */
  readonly surface = signal<HTMLElement | undefined>(undefined);
  /** False while the store's `events` are disconnected, which leaves the tools at work. */
  feedsScene = false;
  /** The kit brings this with the first tool, so that an app with no add-on need not bundle it. */
  tools: Arbiter | null = null;
  private listening: HTMLElement | undefined;
  private passiveWheel = true;
  private readonly pressed = new Map<number, Gesture>();
  /** A click comes after its pointer has ended, and belongs to this. */
  private latest = new Gesture({ buttons: 0, clientX: 0, clientY: 0 });
  private lastClicked = this.latest;
  private readonly routed = new WeakMap<Event, Routed>();

  constructor(
    readonly host: HTMLElement,
    readonly dispatcher: Dispatcher,
    private readonly storeOf: () => Store,
    readonly zone: NgZone,
    readonly report: (error: unknown) => void,
  ) {}

  get gl(): WebGLRenderer {
    return this.storeOf().snapshot.gl;
  }

  get canvas(): HTMLCanvasElement {
    return this.gl.domElement;
  }

  /** Where gestures begin: the surface, less the DOM over the picture. It is read as a signal is. */
  pressSurface(): HTMLElement | undefined {
    const surface = this.surface();
    return (surface === this.host && this.canvas) || surface;
  }

  listenOn(surface: HTMLElement | undefined): void {
    if (surface === this.listening) return;
    this.moveListeners(DOM_EVENTS, surface);
    untracked(() => this.surface.set((this.listening = surface)));
  }

  /** A wheel listener that is not passive holds up the page's scrolling, so only a tool makes it so. */
  needWheel(needed: boolean): void {
    if (needed !== this.passiveWheel) return;
    this.passiveWheel = !needed;
    this.moveListeners(['wheel'], this.listening);
  }

  /** Takes an event that no DOM has seen all the way. */
  send(event: NgtDomEvent): void {
    const routed = this.route(event);
    if (!this.tools?.before(routed)) this.finish(routed, true, this.tools);
  }

  /** For an event manager of the app's own, which listens for itself. */
  sendToScene(event: NgtDomEvent): void {
    this.finish(this.routed.get(event) ?? this.route(event), true, null);
  }

  // As it sinks, so that a tool can keep an event even from controls that listen for themselves.
  private readonly onCapture = (event: Event): void => {
    // The leaving of a child passes here too.
    if (event.type === 'pointerleave' && event.target !== event.currentTarget && !event.bubbles) return;
    const routed = this.route(event as NgtDomEvent);
    if (this.tools?.before(routed)) event.stopImmediatePropagation();
    else if (this.tools && event.type !== 'pointermove' && event.eventPhase === event.CAPTURING_PHASE) {
      // Anew, so that it comes after the app's own listeners.
      this.canvas.removeEventListener(event.type, this.onCanvas);
      this.canvas.addEventListener(event.type, this.onCanvas, {
        once: true,
        passive: event.type === 'wheel' && this.passiveWheel,
      });
    }
  };

  // Tools hear all that the canvas does, even if it goes no further.
  private readonly onCanvas = (event: Event): void => {
    const routed = this.routed.get(event);
    if (routed && (event.cancelBubble || !event.bubbles)) this.finish(routed, false, this.tools);
  };

  // As it bubbles, so that DOM on its way can stop it.
  private readonly onBubble = (event: Event): void => {
    const routed = this.routed.get(event);
    if (routed) this.finish(routed, this.feedsScene, this.tools);
  };

  private moveListeners(types: readonly string[], surface: HTMLElement | undefined): void {
    for (const type of types) {
      const passive = type === 'wheel' && this.passiveWheel;
      this.listening?.removeEventListener(type, this.onCapture, true);
      this.listening?.removeEventListener(type, this.onBubble);
      this.zone.runOutsideAngular(() => {
        surface?.addEventListener(type, this.onCapture, { capture: true, passive });
        surface?.addEventListener(type, this.onBubble, { passive });
      });
    }
  }

  private route(event: NgtDomEvent): Routed {
    const gesture = this.gestureOf(event);
    // A press on DOM and a release beside it is a click on what holds both.
    const onDom = CLICKS.includes(event.type)
      ? this.isOnDom(event) || (this.latest.onDom && event.target !== this.canvas)
      : (gesture?.onDom ?? this.isOnDom(event));
    const routed = { event, gesture, onDom };
    this.routed.set(event, routed);
    return routed;
  }

  private gestureOf(event: NgtDomEvent): Gesture | undefined {
    const [{ type }, id] = [event, idOf(event)];
    if (type === 'pointerdown') this.pressed.set(id, (this.latest = new Gesture(event, this.isOnDom(event))));
    // The first click may have put a handle under the second.
    if (type === 'dblclick' && this.latest.taken && !this.latest.dragged) return this.lastClicked;
    if (type === 'click' && event.detail < 2) this.lastClicked = this.latest;
    const gesture = CLICKS.includes(type) ? this.latest : type === 'wheel' ? undefined : this.pressed.get(id);
    // A browser's own menu swallows the release.
    const isOver = type === 'pointermove' && event.buttons === 0 && !!gesture?.press.buttons;
    if (isOver || /^pointer(up|cancel|leave)/.test(type)) this.pressed.delete(id);
    if (isOver || !gesture) return undefined;
    if (type === 'pointerup') this.latest = gesture;
    // The other events have no position.
    if (!/cancel|leave|capture/.test(type)) gesture.follow(event);
    return gesture;
  }

  /** DOM in `<ngt-canvas>` is over the picture. The rest of an `eventSource` stands for the picture. */
  private isOnDom(event: Event): boolean {
    const { host, canvas, listening } = this;
    if (event.target === canvas || (listening !== host && host.contains(listening ?? null))) return false;
    const path = event.composedPath();
    return path[0] !== canvas && path.indexOf(host) > 0;
  }

  private finish(routed: Routed, toScene: boolean, tools: Arbiter | null): void {
    const { event, gesture, onDom } = routed;
    try {
      const missed = toScene && this.dispatcher.dispatch(event, gesture ?? this.latest, onDom);
      tools?.after(routed);
      if (!gesture || gesture.dragged) return;
      // Some systems ask for the menu at the press. Controls that refuse it may be about to pan.
      const isEarly = event.defaultPrevented && [...this.pressed.values()].includes(gesture);
      if (missed && isEarly) gesture.miss = event;
      else if (missed) this.dispatcher.missAll(event);
      else if (toScene && gesture.miss && event.type === 'pointerup') this.dispatcher.missAll(gesture.miss);
    } catch (error) {
      this.report(error);
    }
  }
}
