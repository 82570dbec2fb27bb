import { computed, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { type EventDispatcher, type Intersection, type Object3D, Vector3 } from 'three';
import { Stage } from '../stage/stage';
import { injectStore } from '../store/inject-store';
import { type Focusable, FocusLayer } from './focus-layer';
import { centreOf } from './screen-bounds';

/**
 * Makes an object a button for the keyboard and for assistive technology: `focusable="Open the crate"`.
 * Tab reaches it, Enter and Space fire its `(click)`, and it sends `(focus)` and `(blur)`.
 */
// SVG has an attribute of the same name.
@Directive({ selector: '[focusable]:not(svg)' })
export class NgtFocusable {
  /** The button's name. With `null`, `undefined` or `false` there is no button. */
  readonly focusable = input.required<string | false | null | undefined>();

  constructor() {
    const object: Object3D = inject(ElementRef).nativeElement;
    const store = injectStore({ optional: true });
    if (!store || !object.isObject3D) {
      if (ngDevMode && !('namespaceURI' in object && String(object.namespaceURI).endsWith('svg'))) {
        console.warn(
          'ngt3d: focusable belongs on the element of an Object3D, such as <ngt-mesh> or <ngt-group>.',
        );
      }
      return;
    }
    const stage = Stage.of(store);
    const entry = { object, store, button: stage.host.ownerDocument.createElement('button') };
    const layer = FocusLayer.of(stage);
    const wanted = computed(() => typeof this.focusable() === 'string');
    effect((onCleanup) => {
      if (wanted()) onCleanup(layer.add(entry));
    });
    effect(() => {
      const name = this.focusable();
      if (ngDevMode && name === '')
        console.warn('ngt3d: focusable needs a name, as in focusable="Open the crate".');
      entry.button.setAttribute('aria-label', name || '');
    });
    stage.zone.runOutsideAngular(() => wire(entry, stage, layer));
  }
}

function wire(entry: Focusable, stage: Stage, layer: FocusLayer): void {
  const { object, button } = entry;
  button.type = 'button';
  button.className = 'ngt-focusable';
  button.addEventListener('click', (event) => {
    // The canvas would take it for a click at some pixel.
    event.stopPropagation();
    stage.dispatcher.activate(event, hitOn(entry));
  });
  for (const type of ['focus', 'blur']) {
    button.addEventListener(type, (nativeEvent) => {
      if (type === 'focus') layer.place(entry);
      const dispatcher = object as unknown as EventDispatcher<Record<string, { nativeEvent: Event }>>;
      stage.zone.run(() => dispatcher.dispatchEvent({ type, nativeEvent }));
    });
  }
}

/** A key has no position, so it hits the middle of the object. */
function hitOn({ object, store }: Focusable): Intersection {
  const point = centreOf(object);
  return { object, point, distance: store.snapshot.camera.getWorldPosition(new Vector3()).distanceTo(point) };
}
