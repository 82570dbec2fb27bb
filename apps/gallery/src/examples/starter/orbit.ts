import { ChangeDetectionStrategy, Component, ElementRef, viewChild } from '@angular/core';
import { injectBeforeRender, injectStore } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { NgtStarterControlsElement } from './starter-controls-element';

/** Drag to circle the scene, and scroll to zoom. The camera stays above the floor. */
@Component({
  selector: 'app-starter-orbit',
  // OrbitControls is an add-on, so its element comes from `ng generate ngt3d:element`.
  imports: [NGT_ELEMENTS, NgtStarterControlsElement],
  template: `
    <ngt-starter-controls
      *args="[store.camera(), store.gl().domElement]"
      #controls
      enableDamping
      [enablePan]="false"
      [minDistance]="5"
      [maxDistance]="16"
      [maxPolarAngle]="1.5"
    />
  `,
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
