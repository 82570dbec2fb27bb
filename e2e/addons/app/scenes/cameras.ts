import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import {
  NgtsCameraContent,
  NgtsCubeCamera,
  NgtsOrthographicCamera,
  NgtsPerspectiveCamera,
} from 'angular-three-soba/cameras';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-cameras',
  imports: [Tile, NgtsCameraContent, NgtsCubeCamera, NgtsOrthographicCamera, NgtsPerspectiveCamera],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('perspective') {
        @if (!changed()) {
          <ngts-perspective-camera [options]="{ makeDefault: true, fov: 75, position: [2, 0, 5] }" />
        }
        <ngt-group (click)="log('click')"><app-tile /></ngt-group>
      }
      @case ('orthographic') {
        <ngts-orthographic-camera
          [options]="{ makeDefault: true, zoom: changed() ? 200 : 100, position: [0, 0, 5] }"
        />
        <app-tile />
      }
      @case ('content') {
        <app-tile color="blue" [at]="[50, 0, 0]" [size]="20" />
        <ngts-perspective-camera [options]="{ position: [50, 0, 2] }"
          ><ngt-mesh *cameraContent="let texture"
            ><ngt-plane-geometry /><ngt-mesh-basic-material [map]="texture" /></ngt-mesh
        ></ngts-perspective-camera>
      }
      @case ('cube') {
        <app-tile color="blue" [at]="[0, 0, 8]" [size]="20" />
        <ngts-cube-camera [options]="{ resolution: 32 }"
          ><ngt-mesh *cameraContent="let texture"
            ><ngt-sphere-geometry /><ngt-mesh-basic-material [envMap]="texture" /></ngt-mesh
        ></ngts-cube-camera>
      }
    }
  `,
})
export default class Cameras extends Scenes {}
