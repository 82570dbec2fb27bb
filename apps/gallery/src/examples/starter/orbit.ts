import {
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  ElementRef,
  viewChild,
} from '@angular/core';
import { extend, injectBeforeRender, injectStore, NgtArgs } from 'ngt3d';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

extend({ OrbitControls });

/** Drag to circle the scene, and scroll to zoom. The camera stays above the floor. */
@Component({
  selector: 'app-starter-orbit',
  imports: [NgtArgs],
  template: `
    <ngt-orbit-controls
      *args="[store.camera(), store.gl().domElement]"
      #controls
      enableDamping
      [enablePan]="false"
      [minDistance]="5"
      [maxDistance]="16"
      [maxPolarAngle]="1.5"
    />
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Orbit {
  protected readonly store = injectStore();
  private readonly controls = viewChild<ElementRef<OrbitControls>>('controls');

  constructor() {
    // Damping moves the camera on after the drag has ended.
    injectBeforeRender(() => this.controls()?.nativeElement.update());
  }
}
