import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { type NgtNumberInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { OrthographicCamera } from 'three';
import { OBJECT_TEMPLATE } from '../base/templates';
import { CameraPart } from './camera';

/** An orthographic camera, whose `zoom` is the number of pixels to a unit. Its content moves with it. */
@Component({
  selector: 'ngts-orthographic-camera',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsOrthographicCamera extends CameraPart<OrthographicCamera> {
  readonly object: OrthographicCamera = Object.assign(new OrthographicCamera(), { manual: false });

  /** An edge of the view. One that is not given is that of the canvas. */
  readonly left = input<NgtNumberInput>();
  readonly right = input<NgtNumberInput>();
  readonly top = input<NgtNumberInput>();
  readonly bottom = input<NgtNumberInput>();

  protected shapeFor(width: number, height: number): object {
    return { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 };
  }

  protected givenShape(): object {
    return { left: this.left(), right: this.right(), top: this.top(), bottom: this.bottom() };
  }
}
