/* eslint-disable @angular-eslint/no-output-native -- The names are those of the elements' own events. */
import { Directive, model, output, OutputEmitterRef } from '@angular/core';
import type { Object3D } from 'three';
import type { NgtThreeEvent } from '../types/events';
import type { NgtLifecycleEventMap } from '../types/elements';
import { followTarget, type NgtEventTarget } from './events';
import { getEmitter } from './outputs';

type Source<T> = NgtEventTarget<T> | (() => NgtEventTarget<T>);

/**
 * The pointer events of an object as outputs. As a host directive, it gives a component those of an element
 * inside it: `inject(NgtObjectEvents).events.set(this.mesh)`.
 */
@Directive({ selector: '[objectEvents], [ngtObjectEvents]' })
export class NgtObjectEvents {
  /** The object, a ref to it, or a signal of either. */
  readonly events = model<Source<Object3D>>(undefined, { alias: 'objectEvents' });
  /** @deprecated Use `events`, or `[objectEvents]`. */
  readonly ngtObjectEvents = model<Source<Object3D>>();

  readonly click = output<NgtThreeEvent<MouseEvent>>();
  readonly dblclick = output<NgtThreeEvent<MouseEvent>>();
  readonly contextmenu = output<NgtThreeEvent<MouseEvent>>();
  readonly wheel = output<NgtThreeEvent<WheelEvent>>();
  readonly pointerdown = output<NgtThreeEvent<PointerEvent>>();
  readonly pointerup = output<NgtThreeEvent<PointerEvent>>();
  readonly pointermove = output<NgtThreeEvent<PointerEvent>>();
  readonly pointerover = output<NgtThreeEvent<PointerEvent>>();
  readonly pointerout = output<NgtThreeEvent<PointerEvent>>();
  readonly pointerenter = output<NgtThreeEvent<PointerEvent>>();
  readonly pointerleave = output<NgtThreeEvent<PointerEvent>>();
  readonly pointercancel = output<NgtThreeEvent<PointerEvent>>();
  readonly pointermissed = output<MouseEvent>();

  constructor() {
    forward(() => this.events() ?? this.ngtObjectEvents(), this);
  }
}

/** The events of an element's life, and three's own, as outputs. It is used as `NgtObjectEvents` is. */
@Directive({ selector: '[elementEvents]' })
export class NgtElementEvents<T extends object = Object3D> {
  /** The object, a ref to it, or a signal of either. */
  readonly events = model<Source<T>>(undefined, { alias: 'elementEvents' });

  readonly created = output<NgtLifecycleEventMap<T>['created']>();
  readonly attached = output<NgtLifecycleEventMap<T>['attached']>();
  readonly updated = output<NgtLifecycleEventMap<T>['updated']>();
  readonly added = output<NgtLifecycleEventMap<T>['added']>();
  readonly removed = output<NgtLifecycleEventMap<T>['removed']>();
  readonly childadded = output<NgtLifecycleEventMap<T>['childadded']>();
  readonly childremoved = output<NgtLifecycleEventMap<T>['childremoved']>();
  readonly change = output<NgtLifecycleEventMap<T>['change']>();
  readonly disposed = output<NgtLifecycleEventMap<T>['disposed']>();

  constructor() {
    forward(this.events, this);
  }
}

/** Only outputs that are listened to get a handler, since any pointer handler makes an object pickable. */
function forward(source: () => Source<object>, directive: object): void {
  const target = (): NgtEventTarget<object> => {
    const value = source();
    return typeof value === 'function' ? value() : value;
  };
  followTarget(target, () => {
    const outputs = Object.entries(directive).filter(([, member]) => member instanceof OutputEmitterRef);
    return Object.fromEntries(outputs.map(([name, emitter]) => [name, getEmitter(emitter)]));
  });
}
