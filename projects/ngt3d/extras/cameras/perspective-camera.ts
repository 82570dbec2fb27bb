import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { type NgtNumberInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { PerspectiveCamera } from 'three';
import { OBJECT_TEMPLATE } from '../base/templates';
import { CameraPart } from './camera';

/** A perspective camera. Its content moves with it. */
@Component({
  selector: 'ngts-perspective-camera',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsPerspectiveCamera extends CameraPart<PerspectiveCamera> {
  readonly object: PerspectiveCamera = Object.assign(new PerspectiveCamera(), { manual: false });

  /** The angle from the bottom of the view to the top, in degrees. */
  readonly fov = input<NgtNumberInput>(50);
  /** Width over height: that of the canvas, unless given. */
  readonly aspect = input<NgtNumberInput>();

  protected override properties(): object {
    return { ...super.properties(), fov: this.fov() };
  }

  protected shapeFor(width: number, height: number): object {
    return { aspect: width / height };
  }

  protected givenShape(): object {
    return { aspect: this.aspect() };
  }
}
