import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { applyProps, injectMotion, type NgtCamera, type NgtRenderState, type NgtVector3 } from 'ngt3d';
import type { NgtBooleanInput, NgtNumberInput, NgtVector3Input } from 'ngt3d/elements';
import { inputOf, limitTouchAction } from 'ngt3d/kit';
import { Vector3 } from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { CameraControls } from './camera-controls';
import { CameraFlight, type Viewpoint } from './camera-flight';
import { OrbitInput } from './orbit-input';
import { orbits } from './orbits';

/** Where `flyTo` takes the camera. What is left out stays as it is. */
export interface NgtsFlight {
  /** The camera's place in the world. */
  position?: NgtVector3;
  /** The point to look at, and to circle from then on. */
  target?: NgtVector3;
  /** The camera's `zoom`, which is what brings things nearer for an orthographic one. */
  zoom?: number;
  /** In seconds. Default 0.8. */
  duration?: number;
}

/** Drag to circle a target, scroll or pinch to zoom, and drag with the right button or two fingers to pan. */
@Component({ selector: 'ngts-orbit-controls', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class NgtsOrbitControls extends CameraControls<OrbitControls> {
  /** The point to circle. Panning moves it, until this changes again. */
  readonly target = input<NgtVector3Input>();
  /** Lets the camera glide on after a drag, unless the user has asked for less motion. */
  readonly enableDamping = input(true, { transform: booleanAttribute });
  readonly dampingFactor = input<NgtNumberInput>();
  /** Circles by itself, unless the user has asked for less motion. */
  readonly autoRotate = input(false, { transform: booleanAttribute });
  /** Turns per minute. */
  readonly autoRotateSpeed = input<NgtNumberInput>();
  readonly enableRotate = input<NgtBooleanInput>();
  readonly enableZoom = input<NgtBooleanInput>();
  readonly enablePan = input<NgtBooleanInput>();
  readonly rotateSpeed = input<NgtNumberInput>();
  readonly zoomSpeed = input<NgtNumberInput>();
  readonly panSpeed = input<NgtNumberInput>();
  readonly keyPanSpeed = input<NgtNumberInput>();
  readonly zoomToCursor = input<NgtBooleanInput>();
  readonly screenSpacePanning = input<NgtBooleanInput>();
  readonly minDistance = input<NgtNumberInput>();
  readonly maxDistance = input<NgtNumberInput>();
  readonly minZoom = input<NgtNumberInput>();
  readonly maxZoom = input<NgtNumberInput>();
  readonly minPolarAngle = input<NgtNumberInput>();
  readonly maxPolarAngle = input<NgtNumberInput>();
  readonly minAzimuthAngle = input<NgtNumberInput>();
  readonly maxAzimuthAngle = input<NgtNumberInput>();
  readonly mouseButtons = input<OrbitControls['mouseButtons']>();
  readonly touches = input<OrbitControls['touches']>();
  /** Puts the canvas in the tab order. The arrow keys then pan, and with Shift they circle. */
  readonly keyEvents = input(false, { transform: booleanAttribute });
  /** Lowers the store's `performance.current` while the camera moves. */
  readonly regress = input(false, { transform: booleanAttribute });

  private readonly input = inputOf(this.store);
  private readonly tool = signal<OrbitInput | null>(null);
  private readonly flight = new CameraFlight(() => untracked(this.controls)?.object as NgtCamera | undefined);
  /** Answers the latest `flyTo`. */
  private land: ((hasArrived: boolean) => void) | undefined;
  /** A flight that was asked for before there were controls. */
  private takeOff: (() => void) | undefined;
  private isDestroyed = false;

  constructor() {
    super();
    inject(DestroyRef).onDestroy(() => {
      this.isDestroyed = true;
      this.land?.(false);
    });
    this.keepTargetAcrossCameras();
    this.followKeys();
    this.followTouchAction();
    // Before the callbacks that read the camera.
    injectMotion((state) => this.advance(state), { priority: -1 });
  }

  /**
   * Carries the camera around its target to another view, within the limits of the controls. The result is true on
   * arrival, and false if the user or another flight takes the camera first.
   */
  flyTo({ position, target, zoom, duration = 0.8 }: NgtsFlight): Promise<boolean> {
    const [place, point] = [this.pointOf('position', position), this.pointOf('target', target)];
    if (zoom !== undefined) this.checks.positive('zoom', zoom);
    if (duration !== 0) this.checks.positive('duration', duration);
    if (this.isDestroyed) return Promise.resolve(false);
    this.land?.(false);
    return new Promise((land) => {
      this.land = land;
      this.takeOff = () => {
        this.takeOff = undefined;
        this.flight.fly(this.destination(place, point, zoom), duration, land);
      };
      untracked(() => this.controls() && this.takeOff?.());
    });
  }

  private pointOf(name: string, given: NgtVector3 | undefined): Vector3 | undefined {
    if (given === undefined) return undefined;
    const point = new Vector3();
    applyProps({ point }, { point: given });
    if (Number.isFinite(point.length())) return point;
    throw this.checks.error(
      `needs three finite numbers for the ${name} of a flight, not ${point.toArray()}.`,
    );
  }

  /** Tries the view out on the controls, which hold it within their limits and forget their momentum on the way. */
  private destination(position?: Vector3, target?: Vector3, zoom?: number): Viewpoint {
    const controls = this.controls() as OrbitControls;
    const { enableDamping, autoRotate, dispatchEvent } = controls;
    const from = this.flight.viewpoint();
    const point = target ?? from.target;
    const offset = (position ?? from.target.clone().add(from.offset)).clone().sub(point);
    Object.assign(controls, { enableDamping: false, autoRotate: false, dispatchEvent: () => undefined });
    try {
      controls.update();
      this.flight.place({ target: point, offset, zoom: zoom ?? from.zoom });
      controls.update();
      return this.flight.viewpoint();
    } finally {
      this.flight.place(from);
      controls.update();
      Object.assign(controls, { enableDamping, autoRotate, dispatchEvent });
    }
  }

  protected connect(
    camera: NgtCamera,
    element: HTMLElement,
    onCleanup: (task: () => void) => void,
  ): OrbitControls {
    const isRouted = this.isRouted(element);
    const tool = new OrbitInput(camera, element, isRouted);
    this.tool.set(tool);
    const { controls } = tool;
    if (isRouted) onCleanup(this.input.addTool(tool));
    controls.addEventListener('start', () => this.send(this.start, controls));
    controls.addEventListener('end', () => this.send(this.end, controls));
    controls.addEventListener('change', () => {
      if (this.regress()) this.store.snapshot.performance.regress();
      this.noteChange(controls);
    });
    orbits.set(camera, controls);
    onCleanup(() => {
      if (orbits.get(camera) === controls) orbits.delete(camera);
      controls.dispose();
    });
    return controls;
  }

  protected properties(): object {
    const moves = !this.store.reducedMotion();
    return {
      target: this.target(),
      enableDamping: this.enableDamping() && moves,
      dampingFactor: this.dampingFactor(),
      autoRotate: this.autoRotate() && moves,
      autoRotateSpeed: this.autoRotateSpeed(),
      enableRotate: this.enableRotate(),
      enableZoom: this.enableZoom(),
      enablePan: this.enablePan(),
      rotateSpeed: this.rotateSpeed(),
      zoomSpeed: this.zoomSpeed(),
      panSpeed: this.panSpeed(),
      keyPanSpeed: this.keyPanSpeed(),
      zoomToCursor: this.zoomToCursor(),
      screenSpacePanning: this.screenSpacePanning(),
      minDistance: this.minDistance(),
      maxDistance: this.maxDistance(),
      minZoom: this.minZoom(),
      maxZoom: this.maxZoom(),
      minPolarAngle: this.minPolarAngle(),
      maxPolarAngle: this.maxPolarAngle(),
      minAzimuthAngle: this.minAzimuthAngle(),
      maxAzimuthAngle: this.maxAzimuthAngle(),
      mouseButtons: this.mouseButtons(),
      touches: this.touches(),
    };
  }

  /** A change asks for the next frame too, but a short frame may turn it too little to count as one. */
  private advance({ step }: NgtRenderState): boolean {
    const controls = this.controls();
    if (controls) this.takeOff?.();
    if (!controls?.enabled || this.input.isHeld()) return false;
    controls.update(step);
    return controls.autoRotate;
  }

  /** Switching between two cameras keeps the point that the user has panned to. */
  private keepTargetAcrossCameras(): void {
    let earlier: { controls: OrbitControls; target: NgtVector3Input } | undefined;
    this.track(() => {
      const [controls, target] = [this.controls(), this.target()];
      if (!controls) return;
      if (earlier && earlier.target === target) controls.target.copy(earlier.controls.target);
      if (earlier?.controls !== controls) controls.saveState();
      earlier = { controls, target };
      // Also for controls that are not enabled, which no frame updates.
      controls.object.lookAt(controls.target);
    });
  }

  private followTouchAction(): void {
    this.track((onCleanup) => {
      const [tool, element] = [this.tool(), this.element()];
      if (tool && !this.isRouted(element)) onCleanup(limitTouchAction(element, tool.touchAction()));
    });
  }

  private followKeys(): void {
    this.track((onCleanup) => {
      const [controls, element] = [this.controls(), this.element()];
      if (!controls || !this.keyEvents()) return;
      this.stage.zone.runOutsideAngular(() => controls.listenToKeyEvents(element));
      onCleanup(() => controls.stopListenToKeyEvents());
      // three's controls announce no start for a key.
      onCleanup(
        this.listen(element, 'keydown', (event) => event.defaultPrevented && this.flight.interrupt()),
      );
      if (element.hasAttribute('tabindex')) return;
      element.tabIndex = 0;
      onCleanup(() => element.removeAttribute('tabindex'));
    });
  }
}
