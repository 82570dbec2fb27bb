import { signal, untracked } from '@angular/core';
import type { NgtTool, NgtToolInput, NgtTouchAction } from 'ngt3d/kit';
import { type Camera, TOUCH } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const SWITCHES = ['enabled', 'enablePan', 'enableRotate', 'enableZoom', 'touches'] as const;
const ROUTED = /^(pointer|wheel|contextmenu)/;

/**
 * Feeds three's orbit controls the gestures that the router gives them. They have no methods for that, only
 * listeners, so they are given a stand-in for their element, which keeps those listeners off the DOM.
 */
export class OrbitInput implements NgtTool {
  readonly controls: OrbitControls;
  /** It follows the controls themselves, so that code may switch them too. */
  readonly touchAction = signal<NgtTouchAction>('auto');
  private readonly listeners = new Map<string, (event: object) => void>();
  private readonly standIn: HTMLElement;

  /** Unless `isRouted`, the listeners go to the element after all. */
  constructor(
    camera: Camera,
    private readonly element: HTMLElement,
    isRouted: boolean,
  ) {
    const keep = (target: object, members: object = {}): object =>
      overlay(
        target as EventTarget,
        isRouted ? { ...members, ...this.listenersFor(target as EventTarget) } : members,
      );
    const ignore = (): void => undefined;
    // An older three looks for the root again as it ends, which a canvas that has left the page no longer has.
    const root = element.getRootNode();
    this.standIn = keep(element, {
      ownerDocument: keep(element.ownerDocument),
      getRootNode: () => root,
      // Whoever set `touch-action` puts it back.
      style: new Proxy(element.style, {
        get: (style, key) => Reflect.get(style, key),
        set: (style, key, value) => key === 'touchAction' || Reflect.set(style, key, value),
      }),
      ...(isRouted && { setPointerCapture: ignore, releasePointerCapture: ignore }),
    }) as HTMLElement;
    const controls = (this.controls = new OrbitControls(camera, this.standIn));
    controls.domElement = element;
    // The app's listeners see the real element.
    const dispatchEvent = controls.dispatchEvent.bind(controls);
    controls.dispatchEvent = (event) =>
      controls.domElement === this.standIn
        ? this.showing(element, () => dispatchEvent(event))
        : dispatchEvent(event);
    this.watchSwitches();
    // The app may connect them elsewhere, and from then on they are three's own again.
    controls.disconnect = () => {
      delete (controls as Partial<OrbitControls>).disconnect;
      const wanted = controls.domElement;
      controls.domElement = this.standIn;
      controls.disconnect();
      controls.domElement = wanted;
    };
  }

  press({ event, ray }: NgtToolInput): boolean {
    const takes = !ray && this.controls.enabled && this.listeners.has('pointerdown');
    if (takes) this.send('pointerdown', event);
    return takes;
  }

  move({ event }: NgtToolInput): void {
    this.send('pointermove', event);
  }

  release({ event }: NgtToolInput): void {
    this.send('pointerup', event);
  }

  cancel({ event }: NgtToolInput): void {
    this.send('pointercancel', event);
  }

  click({ event }: NgtToolInput<MouseEvent>): void {
    this.send(event.type, event);
  }

  wheel({ event }: NgtToolInput<WheelEvent>): void {
    this.send('wheel', event);
  }

  private send(type: string, event: object): void {
    const listener = this.listeners.get(type);
    if (listener) this.showing(this.standIn, () => listener(event));
  }

  private showing(element: HTMLElement, action: () => void): void {
    const { controls } = this;
    const before = controls.domElement;
    controls.domElement = element;
    try {
      action();
    } finally {
      if (controls.domElement === element) controls.domElement = before;
    }
  }

  private watchSwitches(): void {
    const update = (): void => untracked(() => this.touchAction.set(touchActionOf(this.controls)));
    for (const name of SWITCHES) {
      let value: unknown = this.controls[name];
      Object.defineProperty(this.controls, name, {
        get: () => value,
        set: (next) => ((value = next), update()),
      });
    }
    update();
  }

  private listenersFor(target: EventTarget): Pick<EventTarget, 'addEventListener' | 'removeEventListener'> {
    return {
      addEventListener: (type, listener, options) =>
        ROUTED.test(type)
          ? this.listeners.set(type, listener as never)
          : target.addEventListener(type, listener, options),
      removeEventListener: (type, listener, options) =>
        ROUTED.test(type) ? this.listeners.delete(type) : target.removeEventListener(type, listener, options),
    };
  }
}

/** What the page may keep of a finger's gestures. */
function touchActionOf(controls: OrbitControls): NgtTouchAction {
  const { enabled, enablePan, enableRotate, enableZoom, touches } = controls;
  const used: Record<number, boolean> = {
    [TOUCH.ROTATE]: enableRotate,
    [TOUCH.PAN]: enablePan,
    [TOUCH.DOLLY_PAN]: enableZoom || enablePan,
    [TOUCH.DOLLY_ROTATE]: enableZoom || enableRotate,
  };
  if (enabled && used[touches.ONE ?? -1]) return 'none';
  return enabled && used[touches.TWO ?? -1] ? 'pan-x pan-y' : 'auto';
}

/** A DOM object with some of its members replaced. */
function overlay(target: EventTarget, members: object): object {
  return new Proxy(members, {
    get: (_, key) => {
      const value: unknown = Reflect.get(Object.hasOwn(members, key) ? members : target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}
