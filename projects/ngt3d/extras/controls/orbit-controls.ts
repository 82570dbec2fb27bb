import { booleanAttribute, ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { injectMotion, type NgtCamera, type NgtRenderState } from 'ngt3d';
import type { NgtBooleanInput, NgtNumberInput, NgtVector3Input } from 'ngt3d/elements';
import { inputOf, limitTouchAction } from 'ngt3d/kit';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { CameraControls } from './camera-controls';
import { OrbitInput } from './orbit-input';
import { orbits } from './orbits';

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

  constructor() {
    super();
    this.keepTargetAcrossCameras();
    this.followKeys();
    this.followTouchAction();
    // Before the callbacks that read the camera.
    injectMotion((state) => this.advance(state), { priority: -1 });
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
      if (element.hasAttribute('tabindex')) return;
      element.tabIndex = 0;
      onCleanup(() => element.removeAttribute('tabindex'));
    });
  }
}
