import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart } from 'ngt3d/kit';
import { Euler, Group, Quaternion, Vector3 } from 'three';
import { INNER_TEMPLATE } from '../base/templates';

/** Turns its content to face the camera, however its parents are turned. */
@Component({
  selector: 'ngts-billboard',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: INNER_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsBillboard extends NgtPickablePart<Group> {
  readonly object = new Group();

  /** While false, it is a plain group. */
  readonly follow = input(true, { transform: booleanAttribute });
  /** Keeps it from tilting up and down, as for a tree or a sign. */
  readonly lockX = input(false, { transform: booleanAttribute });
  /** Keeps it from turning left and right. */
  readonly lockY = input(false, { transform: booleanAttribute });
  /** Keeps it from rolling with the camera. */
  readonly lockZ = input(false, { transform: booleanAttribute });

  protected readonly inner = new Group();

  constructor() {
    super();
    const [wanted, own, angles, unused] = [new Quaternion(), new Quaternion(), new Euler(), new Vector3()];
    const { inner, object } = this;
    this.track(() => {
      const [follows, lockX, lockY, lockZ] = [this.follow(), this.lockX(), this.lockY(), this.lockZ()];
      inner.quaternion.identity();
      // In a frame callback it would lag behind whatever a later callback moves.
      inner.updateMatrixWorld = (force) => {
        if (follows) {
          angles.setFromQuaternion(this.store.snapshot.camera.getWorldQuaternion(wanted), 'YXZ');
          angles.set(lockX ? 0 : angles.x, lockY ? 0 : angles.y, lockZ ? 0 : angles.z);
          object.matrixWorld.decompose(unused, own, unused);
          inner.quaternion.multiplyQuaternions(own.invert(), wanted.setFromEuler(angles));
        }
        Group.prototype.updateMatrixWorld.call(inner, force);
      };
    });
  }
}
