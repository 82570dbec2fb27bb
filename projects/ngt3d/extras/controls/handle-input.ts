import type { NgtTool, NgtToolInput, NgtTouchAction } from 'ngt3d/kit';
import type { TransformControls } from 'three/addons/controls/TransformControls.js';
import { steadyScaling } from './scaling';

/** Feeds three's transform controls the gestures that the router gives them, in place of their own listeners. */
export class HandleInput implements NgtTool {
  readonly exclusive = true;
  /** Whether the latest drag was called off. */
  cancelled = false;
  private steady: (() => void) | null = null;

  constructor(
    private readonly controls: TransformControls,
    readonly touchAction: () => NgtTouchAction,
  ) {}

  hover(input: NgtToolInput | null): void {
    if (this.controls.dragging) return;
    if (input && this.aim(input)) this.controls.pointerHover(null);
    else this.controls.axis = null;
  }

  press(input: NgtToolInput): boolean {
    const { controls } = this;
    if (controls.dragging || input.event.button !== 0) return false;
    this.hover(input);
    if (!controls.axis) return false;
    // The plane that is dragged along depends on the axis, which a finger has only now chosen.
    controls.getHelper().updateMatrixWorld();
    this.cancelled = false;
    controls.pointerDown(null);
    this.steady = controls.dragging && controls.mode === 'scale' ? steadyScaling(controls) : null;
    return true;
  }

  move(input: NgtToolInput): void {
    if (!this.aim(input)) return;
    this.steady?.();
    this.controls.pointerMove(null);
  }

  release(): void {
    this.controls.pointerUp(null);
  }

  /** Ends a drag, and puts the object back where it began. */
  cancel(): void {
    if (!this.controls.dragging) return;
    this.cancelled = true;
    this.controls.reset();
    this.controls.pointerUp(null);
  }

  /** Aims the controls' ray, and tells whether there is anything to hit. */
  private aim(input: NgtToolInput): boolean {
    input.aim(this.controls.getRaycaster(), this.controls.camera);
    return !!this.controls.object;
  }
}
