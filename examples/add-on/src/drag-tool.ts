import type { NgtTool, NgtToolInput, NgtTouchAction } from 'ngt3d/kit';
import { type Camera, type Object3D, type Ray, Raycaster } from 'three';

/** What one drag does. */
export interface Drag {
  follow(ray: Ray): void;
  undo(): void;
}

/** Takes each press on a handle, and keeps the drag from the scene and from camera controls. */
export class DragTool implements NgtTool {
  readonly exclusive = true;
  private readonly raycaster = new Raycaster();
  private drag: Drag | null = null;

  constructor(
    private readonly handle: Object3D,
    private readonly camera: () => Camera,
    private readonly begin: () => Drag,
  ) {}

  touchAction(): NgtTouchAction {
    return 'none';
  }

  press(input: NgtToolInput): boolean {
    if (this.drag || input.event.button !== 0 || !this.handle.visible) return false;
    input.aim(this.raycaster, this.camera());
    if (this.raycaster.intersectObject(this.handle).length === 0) return false;
    this.drag = this.begin();
    return true;
  }

  move(input: NgtToolInput): void {
    input.aim(this.raycaster, this.camera());
    if (input.dragged) this.drag?.follow(this.raycaster.ray);
  }

  release(): void {
    this.drag = null;
  }

  cancel(): void {
    this.drag?.undo();
    this.drag = null;
  }
}
