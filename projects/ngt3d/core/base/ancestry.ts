import type { Object3D } from 'three';

/** Whether `object` is `ancestor`, or at any depth below it. */
export function isWithin(object: Object3D | null | undefined, ancestor: Object3D): boolean {
  return !!object && (object === ancestor || isWithin(object.parent, ancestor));
}

/** Whether an object and its ancestors are visible, and it is in `scene` or in some other scene. */
export function isShown(object: Object3D, scene: Object3D): boolean {
  let inScene = false;
  for (let above: Object3D | null = object; above; above = above.parent) {
    // three draws an object whose `visible` is null.
    if (above.visible === false) return false;
    inScene ||= above === scene || 'isScene' in above;
  }
  return inScene;
}
