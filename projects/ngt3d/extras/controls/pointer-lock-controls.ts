import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { NgtCamera, NgtComputeFunction } from 'ngt3d';
import type { NgtNumberInput } from 'ngt3d/elements';
import { inputOf } from 'ngt3d/kit';
import { PointerLockControls } from 'three/addons/controls/PointerLockControls.js';
import { CameraControls } from './camera-controls';

const aimAtCentre: NgtComputeFunction = (_, store) => {
  const { pointer, raycaster, camera } = store.snapshot;
  raycaster.setFromCamera(pointer.set(0, 0), camera);
};

/** A first-person view: a click captures the mouse, which then turns the camera until Escape. */
@Component({
  selector: 'ngts-pointer-lock-controls',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsPointerLockControls extends CameraControls<PointerLockControls> {
  /** Whether a click on the canvas captures the mouse. Without it, call `lock()`. */
  readonly lockOnClick = input(true, { transform: booleanAttribute });
  readonly pointerSpeed = input<NgtNumberInput>();
  readonly minPolarAngle = input<NgtNumberInput>();
  readonly maxPolarAngle = input<NgtNumberInput>();

  private readonly captured = signal(false);
  /** Whether the mouse is captured. */
  readonly locked = this.captured.asReadonly();

  constructor() {
    super();
    this.track((onCleanup) => {
      if (!this.enabled()) return this.unlock();
      if (!this.lockOnClick()) return;
      const onClick = ({ type }: MouseEvent): void => void (type === 'click' && this.lock());
      const element = this.element();
      onCleanup(
        this.isRouted(element)
          ? inputOf(this.store).addTool({ click: ({ event }) => onClick(event) })
          : this.listen(element, 'click', onClick),
      );
    });
    // A captured mouse has no position, so pointer events go to what is straight ahead.
    this.track((onCleanup) => {
      if (!this.locked()) return;
      const { events, setEvents } = this.store.snapshot;
      untracked(() => setEvents({ compute: aimAtCentre }));
      onCleanup(() => setEvents({ compute: events.compute }));
    });
  }

  /** Captures the mouse. A browser allows that only in answer to a click or a key. */
  lock(): void {
    if (!this.enabled() || this.locked()) return;
    // A refusal, as just after Escape, is also sent as an event, which three logs.
    this.element()
      .requestPointerLock()
      ?.catch(() => undefined);
  }

  /** Gives the mouse back. */
  unlock(): void {
    const controls = untracked(this.controls);
    if (controls?.isLocked) controls.unlock();
  }

  protected connect(
    camera: NgtCamera,
    element: HTMLElement,
    onCleanup: (task: () => void) => void,
  ): PointerLockControls {
    const controls = new PointerLockControls(camera, element);
    const note = (locked: boolean): void => {
      // three also sends `unlock` when some other element captures the mouse.
      if (locked === this.captured()) return;
      this.captured.set(locked);
      this.send(locked ? this.start : this.end, controls);
    };
    controls.addEventListener('lock', () => note(true));
    controls.addEventListener('unlock', () => note(false));
    const turn = camera.quaternion.clone();
    controls.addEventListener('change', () => {
      // Some systems keep sending moves of no length while the mouse is captured.
      if (turn.angleTo(camera.quaternion) < 1e-6) return;
      turn.copy(camera.quaternion);
      this.noteChange(controls);
    });
    onCleanup(() => {
      this.unlock();
      controls.dispose();
      this.captured.set(false);
    });
    return controls;
  }

  protected properties(): object {
    return {
      pointerSpeed: this.pointerSpeed(),
      minPolarAngle: this.minPolarAngle(),
      maxPolarAngle: this.maxPolarAngle(),
    };
  }
}
