import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtsOrbitControls } from 'angular-three-soba/controls';
import {
  NgtsGizmoHelper,
  NgtsGizmoViewcube,
  NgtsGizmoViewport,
  NgtsPivotControls,
  NgtsTransformControls,
} from 'angular-three-soba/gizmos';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-gizmos',
  imports: [
    Tile,
    NgtsOrbitControls,
    NgtsGizmoHelper,
    NgtsGizmoViewcube,
    NgtsGizmoViewport,
    NgtsPivotControls,
    NgtsTransformControls,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('viewport') {
        <app-tile color="blue" /><ngts-orbit-controls [options]="{ makeDefault: true }" />
        <ngts-gizmo-helper [options]="{ alignment: 'bottom-right', margin: [80, 80] }"
          ><ngts-gizmo-viewport *gizmoHelperContent
        /></ngts-gizmo-helper>
      }
      @case ('viewcube') {
        <ngts-orbit-controls [options]="{ makeDefault: true }" />
        <ngts-gizmo-helper [options]="{ alignment: 'bottom-right', margin: [80, 80] }"
          ><ngts-gizmo-viewcube *gizmoHelperContent
        /></ngts-gizmo-helper>
      }
      @case ('transform') {
        <ngts-orbit-controls [options]="{ makeDefault: true }" />
        <ngts-transform-controls [options]="{ mode: 'translate', size: 2 }" (mouseUp)="log('up')"
          ><app-tile [size]="0.2"
        /></ngts-transform-controls>
      }
      @case ('pivot') {
        <ngts-orbit-controls [options]="{ makeDefault: true }" />
        <ngts-pivot-controls [options]="{ scale: 2 }" (dragEnded)="log('up')"
          ><app-tile [size]="0.2"
        /></ngts-pivot-controls>
      }
    }
  `,
})
export default class Gizmos extends Scenes {}
