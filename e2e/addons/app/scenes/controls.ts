import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import {
  NgtsCameraControls,
  NgtsCanvasScrollContent,
  NgtsHTMLScrollContent,
  NgtsOrbitControls,
  NgtsPointerLockControls,
  NgtsScrollControls,
  NgtsTrackballControls,
} from 'angular-three-soba/controls';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-controls',
  imports: [
    Tile,
    NgtsCameraControls,
    NgtsCanvasScrollContent,
    NgtsHTMLScrollContent,
    NgtsOrbitControls,
    NgtsPointerLockControls,
    NgtsScrollControls,
    NgtsTrackballControls,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <app-tile color="lime" [at]="[0, 2, -1]" />
    @switch (scene) {
      @case ('orbit') {
        <ngts-orbit-controls
          [options]="{ makeDefault: true, enableDamping: false, enabled: !changed() }"
          (ended)="log('ended')"
        />
      }
      @case ('camera') {
        <ngts-camera-controls [options]="{ makeDefault: true }" />
      }
      @case ('trackball') {
        <ngts-trackball-controls [options]="{ makeDefault: true, staticMoving: true }" />
      }
      @case ('pointer-lock') {
        <ngts-pointer-lock-controls [options]="{ makeDefault: true }" (lock)="log('lock')" />
      }
      @case ('scroll') {
        <ngts-scroll-controls [options]="{ pages: 2, damping: 0.01 }">
          <ngt-group canvasScrollContent (click)="log($event.object.name)"
            ><app-tile /><app-tile color="blue" [at]="[0, -7.67, 0]"
          /></ngt-group>
          <div htmlScrollContent>
            <p style="position: absolute; top: 320px; margin: 0; white-space: nowrap">Second page</p>
          </div>
        </ngts-scroll-controls>
      }
    }
  `,
})
export default class Controls extends Scenes {}
