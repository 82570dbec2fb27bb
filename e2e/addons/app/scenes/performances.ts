import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtsPointMaterial } from 'angular-three-soba/materials';
import {
  NgtsAdaptiveDpr,
  NgtsAdaptiveEvents,
  NgtsBVH,
  NgtsDetailed,
  NgtsInstance,
  NgtsInstances,
  NgtsLOD,
  NgtsPoint,
  NgtsPointsBuffer,
  NgtsPointsInstances,
  NgtsSegment,
  NgtsSegments,
} from 'angular-three-soba/performances';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-performances',
  imports: [
    Tile,
    NgtsPointMaterial,
    NgtsAdaptiveDpr,
    NgtsAdaptiveEvents,
    NgtsBVH,
    NgtsDetailed,
    NgtsInstance,
    NgtsInstances,
    NgtsLOD,
    NgtsPoint,
    NgtsPointsBuffer,
    NgtsPointsInstances,
    NgtsSegment,
    NgtsSegments,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('instances') {
        <ngts-instances [options]="{ limit: 4 }"
          ><ngt-plane-geometry /><ngt-mesh-basic-material />
          @if (!changed()) {
            <ngts-instance [options]="{ position: [-2, 0, 0], color: 'red' }" />
          }
          <ngt-group (click)="log('blue')"
            ><ngts-instance [options]="{ position: [2, 0, 0], color: 'blue' }" /></ngt-group
        ></ngts-instances>
      }
      @case ('points-buffer') {
        <ngts-points-buffer [positions]="positions"
          ><ngts-point-material [options]="{ color: 'red', size: 20, sizeAttenuation: false }"
        /></ngts-points-buffer>
      }
      @case ('points-instances') {
        <ngts-points-instances [options]="{ limit: 4 }"
          ><ngt-points-material vertexColors [size]="20" [sizeAttenuation]="false" />
          <ngts-point [options]="{ position: [-2, 0, 0], color: 'red' }" /><ngts-point
            [options]="{ position: [2, 0, 0], color: 'blue' }"
        /></ngts-points-instances>
      }
      @case ('segments') {
        <ngts-segments [options]="{ limit: 2, lineWidth: 10 }"
          ><ngts-segment [start]="[-2, -1, 0]" [end]="[-2, 1, 0]" color="red" /><ngts-segment
            [start]="[2, -1, 0]"
            [end]="[2, 1, 0]"
            color="blue"
        /></ngts-segments>
      }
      @case ('detailed') {
        <ngts-detailed [distances]="[0, 8]" [options]="{ position: [0, 0, changed() ? -5 : 0] }"
          ><app-tile /><app-tile color="blue"
        /></ngts-detailed>
      }
      @case ('lod') {
        <ngt-group lod [position.z]="changed() ? -5 : 0"
          ><app-tile *lodLevel /><app-tile *lodLevel="{ distance: 8 }" color="blue"
        /></ngt-group>
      }
      @case ('bvh') {
        <ngts-bvh
          ><ngt-group (click)="log($event.object.name)"><app-tile /></ngt-group
        ></ngts-bvh>
      }
      @case ('adaptive') {
        <ngts-adaptive-dpr />
      }
      @case ('adaptive-events') {
        <ngts-adaptive-events /><ngt-group (click)="log('click')"><app-tile /></ngt-group>
      }
    }
  `,
})
export default class Performances extends Scenes {
  protected readonly positions = new Float32Array([-2, 0, 0, 2, 0, 0]);
}
