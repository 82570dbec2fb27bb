import { Directive, Output, type OutputRef } from '@angular/core';
import type { NgtFocusEvent, NgtThreeEvent } from 'ngt3d';
import type { Object3D } from 'three';
import { NgtElementBase, type NgtObjectEvent } from './element-base';

/** The outputs of an element for an `Object3D`. */
@Directive()
export abstract class NgtPickableBase<T> extends NgtElementBase<T> {
  /** A press and a release on the object. */
  @Output('click') get clickEvent(): OutputRef<NgtThreeEvent<MouseEvent>> {
    return this.inertOutput();
  }

  /** A double click on the object. */
  @Output('dblclick') get dblclickEvent(): OutputRef<NgtThreeEvent<MouseEvent>> {
    return this.inertOutput();
  }

  /** A right click on the object. */
  @Output('contextmenu') get contextmenuEvent(): OutputRef<NgtThreeEvent<MouseEvent>> {
    return this.inertOutput();
  }

  /** The wheel has turned over the object. */
  @Output('wheel') get wheelEvent(): OutputRef<NgtThreeEvent<WheelEvent>> {
    return this.inertOutput();
  }

  /** A pointer has gone down on the object. */
  @Output('pointerdown') get pointerdownEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** A pointer has come up on the object. */
  @Output('pointerup') get pointerupEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** A pointer has moved over the object. */
  @Output('pointermove') get pointermoveEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** A pointer has come onto the object. */
  @Output('pointerover') get pointeroverEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** A pointer has left the object. */
  @Output('pointerout') get pointeroutEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** The same as `pointerover`. */
  @Output('pointerenter') get pointerenterEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** The same as `pointerout`. */
  @Output('pointerleave') get pointerleaveEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** The browser has taken a pointer that went down on the object. */
  @Output('pointercancel') get pointercancelEvent(): OutputRef<NgtThreeEvent<PointerEvent>> {
    return this.inertOutput();
  }

  /** A click has gone elsewhere. */
  @Output('pointermissed') get pointermissedEvent(): OutputRef<MouseEvent> {
    return this.inertOutput();
  }

  /** The `focusable` object has got the keyboard. */
  @Output('focus') get focusEvent(): OutputRef<NgtFocusEvent<T>> {
    return this.inertOutput();
  }

  /** The `focusable` object has lost the keyboard. */
  @Output('blur') get blurEvent(): OutputRef<NgtFocusEvent<T>> {
    return this.inertOutput();
  }

  /** The object has been added to a parent. */
  @Output('added') get addedEvent(): OutputRef<NgtObjectEvent<T, 'added'>> {
    return this.inertOutput();
  }

  /** The object has been removed from its parent. */
  @Output('removed') get removedEvent(): OutputRef<NgtObjectEvent<T, 'removed'>> {
    return this.inertOutput();
  }

  /** A child has been added to the object. */
  @Output('childadded') get childaddedEvent(): OutputRef<
    NgtObjectEvent<T, 'childadded'> & { child: Object3D }
  > {
    return this.inertOutput();
  }

  /** A child has been removed from the object. */
  @Output('childremoved') get childremovedEvent(): OutputRef<
    NgtObjectEvent<T, 'childremoved'> & { child: Object3D }
  > {
    return this.inertOutput();
  }
}
