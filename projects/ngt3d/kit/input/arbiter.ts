import { DestroyRef, effect, type Injector, signal, untracked } from '@angular/core';
import { type ɵArbiter, type ɵGesture, ɵidOf, type ɵInputRouter, ɵrays, type ɵRouted, ɵviews } from 'ngt3d';
import { type Camera, type Raycaster, Vector2 } from 'three';
import { limitTouchAction } from './touch-action';
import type { NgtTool, NgtToolInput } from './types';

/** A pointer that tools have taken. With none left, an exclusive one is still kept from the scene until it ends. */
interface Hold {
  tools: NgtTool[];
  readonly exclusive: boolean;
  input: NgtToolInput;
  captor?: Element | null;
}

type Method = Exclude<keyof NgtTool, 'exclusive' | 'touchAction'>;

/** Decides which tools a gesture belongs to. */
export class ToolArbiter implements ɵArbiter {
  private readonly all = signal<readonly NgtTool[]>([]);
  private readonly holds = new Map<number, Hold>();

  constructor(
    private readonly router: ɵInputRouter,
    injector: Injector,
  ) {
    effect(
      (onCleanup) => {
        const surface = router.pressSurface();
        if (!surface) return;
        for (const tool of this.all()) onCleanup(limitTouchAction(surface, tool.touchAction?.() ?? 'auto'));
      },
      { injector },
    );
    const { ownerDocument } = router.host;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.isHeld) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      for (const hold of this.holds.values()) if (hold.exclusive) this.end(hold, 'cancel');
    };
    router.zone.runOutsideAngular(() => ownerDocument.addEventListener('keydown', onKey, true));
    injector.get(DestroyRef).onDestroy(() => ownerDocument.removeEventListener('keydown', onKey, true));
  }

  /** Whether an exclusive tool has a gesture. */
  get isHeld(): boolean {
    return [...this.holds.values()].some(({ exclusive, tools }) => exclusive && tools.length > 0);
  }

  add(tool: NgtTool): () => void {
    this.setAll([...untracked(this.all), tool]);
    return () => {
      this.setAll(untracked(this.all).filter((other) => other !== tool));
      this.cancel(tool);
    };
  }

  cancel(tool: NgtTool): void {
    for (const hold of this.holds.values()) this.end(hold, 'cancel', tool);
  }

  before(routed: ɵRouted): boolean {
    const { event, gesture } = routed;
    if (event.type === 'lostpointercapture') return false;
    if (event.type === 'pointerdown') return this.pressFirst(routed);
    if (event.type.startsWith('pointer')) return this.follow(routed);
    // A click from the keyboard has no `detail`, and ends no gesture.
    const endsGesture = event.detail > 0 || !event.target || event.target === this.router.canvas;
    const isKept = event.type === 'wheel' ? this.isHeld : !!gesture?.taken && endsGesture;
    if (!isKept) return false;
    event.preventDefault();
    return true;
  }

  after(routed: ɵRouted): void {
    const { event, onDom } = routed;
    if (event.type === 'wheel') {
      if (!onDom || !keepsWheel(event, this.router.host)) this.tell('wheel', this.inputOf(routed));
    } else if (onDom) {
      return;
    } else if (event.type === 'pointerdown') {
      if (this.router.dispatcher.isCaptured(ɵidOf(event))) return;
      const input = this.inputOf(routed);
      const takers = untracked(this.all).filter((tool) => !tool.exclusive && this.call(tool, 'press', input));
      if (takers.length > 0) this.hold(takers, false, input);
    } else if (!event.type.includes('pointer')) {
      this.tell('click', this.inputOf(routed));
    }
  }

  private pressFirst(routed: ɵRouted): boolean {
    const input = this.inputOf(routed);
    this.drop(ɵidOf(input.event), 'cancel');
    if (routed.onDom) return false;
    // A further finger goes where the first has gone. Each ray is a hand of its own.
    const first = [...this.holds.values()].find(
      (hold) => hold.tools.length > 0 && !hold.input.ray && !input.ray,
    );
    if (first && !first.exclusive) return false;
    const taker =
      !first && untracked(this.all).find((tool) => tool.exclusive && this.call(tool, 'press', input));
    if (!first && !taker) return false;
    this.hold(taker ? [taker] : [], true, input);
    return ((routed.gesture as ɵGesture).taken = true);
  }

  private follow(routed: ɵRouted): boolean {
    const { event, gesture, onDom } = routed;
    const [id, input] = [ɵidOf(event), this.inputOf(routed)];
    const hold = this.holds.get(id);
    const isMove = event.type === 'pointermove';
    if (event.type === 'pointerleave' || (isMove && onDom)) this.tell('hover', null);
    else if (isMove && !gesture && event.buttons === 0) this.tell('hover', input);
    if (!hold) return false;
    // What was pressed has gone, as a hint may at the first move, and has taken the capture with it.
    if (isMove && gesture && hold.captor?.isConnected === false) capture(hold, this.router.pressSurface());
    // A release that was never heard of happened where the pointer last was.
    if (gesture && (isMove || event.type === 'pointerup')) hold.input = input;
    if (!isMove || !gesture) this.drop(id, event.type === 'pointercancel' ? 'cancel' : 'release');
    else if (this.router.dispatcher.isCaptured(id)) this.drop(id, 'cancel');
    else this.tell('move', input, hold.tools);
    return hold.exclusive && !!gesture && event.type !== 'pointerleave';
  }

  private hold(tools: NgtTool[], exclusive: boolean, input: NgtToolInput): void {
    const hold = { tools, exclusive, input };
    this.holds.set(ɵidOf(input.event), hold);
    capture(hold, input.event.target as Element | null);
  }

  private drop(id: number, how: 'release' | 'cancel'): void {
    const hold = this.holds.get(id);
    this.holds.delete(id);
    if (hold) this.end(hold, how);
  }

  private end(hold: Hold, how: 'release' | 'cancel', only?: NgtTool): void {
    const ending = hold.tools.filter((tool) => tool === (only ?? tool));
    hold.tools = hold.tools.filter((tool) => !ending.includes(tool));
    this.tell(how, hold.input, ending);
  }

  private setAll(tools: readonly NgtTool[]): void {
    untracked(() => this.all.set(tools));
    this.router.needWheel(tools.some((tool) => tool.wheel || tool.exclusive));
  }

  private tell(method: Method, input: NgtToolInput | null, tools = untracked(this.all)): void {
    for (const tool of tools) this.call(tool, method, input);
  }

  private call(tool: NgtTool, method: Method, input: NgtToolInput | null): boolean {
    try {
      return !!untracked(() => tool[method]?.(input as never));
    } catch (error) {
      this.router.report(error);
      return false;
    }
  }

  private inputOf({ event, gesture }: ɵRouted): NgtToolInput {
    const ray = ɵrays.get(event);
    const aim = (raycaster: Raycaster, camera: Camera): void => {
      const { left, top, width, height } = this.router.canvas.getBoundingClientRect();
      ɵviews.set(raycaster, { width, height, gl: this.router.gl, isFromCamera: !ray });
      if (ray) return void Object.assign(raycaster, { camera }).ray.copy(ray);
      const [x, y] = [(event.clientX - left) / width, (event.clientY - top) / height];
      raycaster.setFromCamera(new Vector2(x * 2 - 1, 1 - y * 2), camera);
    };
    return { event: event as PointerEvent, ray, dragged: !!gesture?.dragged, aim };
  }
}

function capture(hold: Hold, captor: Element | null | undefined): void {
  try {
    (hold.captor = captor)?.setPointerCapture?.(hold.input.event.pointerId);
  } catch {
    // A locked or made-up pointer cannot be captured, and is followed while it stays over the canvas.
  }
}

/** Whether the DOM under the wheel has used it, or has content to scroll. */
function keepsWheel(event: Event, host: Element): boolean {
  const path = event.composedPath();
  const scrolls = (element: EventTarget): boolean => {
    if (!(element instanceof Element)) return false;
    const overflows =
      element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
    return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
  };
  return event.defaultPrevented || path.slice(0, path.indexOf(host)).some(scrolls);
}
