import {
  ApplicationRef,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  inputBinding,
  outputBinding,
} from '@angular/core';
import { NgtsTransformControls, type NgtsTransformEvent, type NgtsTransformMode } from 'ngt3d/extras';
import type { Object3D } from 'three';

interface GizmoOptions {
  object(): Object3D | null;
  mode(): NgtsTransformMode;
  started(event: NgtsTransformEvent): void;
  changed(event: NgtsTransformEvent): void;
}

/** Transform controls that stand in no template, and whose handles are in `overlay` instead of the scene. */
export function injectGizmo(overlay: Object3D, { object, mode, started, changed }: GizmoOptions): void {
  const ref = createComponent(NgtsTransformControls, {
    environmentInjector: inject(EnvironmentInjector),
    elementInjector: inject(Injector),
    bindings: [
      inputBinding('object', object),
      inputBinding('mode', mode),
      outputBinding('start', started),
      outputBinding('change', changed),
      outputBinding('end', changed),
    ],
  });
  const handles = ref.instance.controls.getHelper();
  handles.addEventListener('added', () => handles.parent === overlay || overlay.add(handles));
  inject(ApplicationRef).attachView(ref.hostView);
  inject(DestroyRef).onDestroy(() => ref.destroy());
}
