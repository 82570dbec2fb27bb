import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import {
  NgtsBillboard,
  NgtsCatmullRomLine,
  NgtsCubicBezierLine,
  NgtsEdges,
  NgtsGradientTexture,
  NgtsGrid,
  NgtsHelper,
  NgtsLine,
  NgtsPrismGeometry,
  NgtsQuadraticBezierLine,
  NgtsRoundedBox,
  NgtsText,
  NgtsText3D,
} from 'angular-three-soba/abstractions';
import { BoxHelper } from 'three';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-abstractions',
  imports: [
    Tile,
    NgtsBillboard,
    NgtsCatmullRomLine,
    NgtsCubicBezierLine,
    NgtsEdges,
    NgtsGradientTexture,
    NgtsGrid,
    NgtsHelper,
    NgtsLine,
    NgtsPrismGeometry,
    NgtsQuadraticBezierLine,
    NgtsRoundedBox,
    NgtsText,
    NgtsText3D,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('billboard') {
        <ngt-group [rotation]="[0, 1.5708, 0]"
          ><ngts-billboard [options]="{ follow: true }"><app-tile [size]="2" /></ngts-billboard
        ></ngt-group>
      }
      @case ('line') {
        <ngts-line
          [points]="
            changed()
              ? [
                  [0, -2, 0],
                  [0, 2, 0],
                ]
              : [
                  [-2, 0, 0],
                  [2, 0, 0],
                ]
          "
          [options]="{ color: changed() ? 'blue' : 'red', lineWidth: 10 }"
        />
      }
      @case ('curves') {
        <ngts-quadratic-bezier-line
          [start]="[-2, 1, 0]"
          [mid]="[0, 3, 0]"
          [end]="[2, 1, 0]"
          [options]="{ color: 'red', lineWidth: 8 }"
        />
        <ngts-cubic-bezier-line
          [start]="[-2, -1, 0]"
          [midA]="[-1, 1, 0]"
          [midB]="[1, 1, 0]"
          [end]="[2, -1, 0]"
          [options]="{ color: 'lime', lineWidth: 8 }"
        />
        <ngts-catmull-rom-line
          [points]="[
            [-2, -3, 0],
            [0, -2, 0],
            [2, -3, 0],
          ]"
          [options]="{ color: 'blue', lineWidth: 8 }"
        />
      }
      @case ('edges') {
        <app-tile [size]="4"
          ><ngts-edges [options]="{ color: 'blue', lineWidth: 10, position: [0, 0, 0.01] }"
        /></app-tile>
      }
      @case ('gradient-texture') {
        <ngt-mesh [scale]="4"
          ><ngt-plane-geometry /><ngt-mesh-basic-material
            ><ngts-gradient-texture
              [stops]="[0.4, 0.6]"
              [colors]="['red', changed() ? 'lime' : 'blue']" /></ngt-mesh-basic-material
        ></ngt-mesh>
      }
      @case ('grid') {
        <ngts-grid
          [options]="{
            planeArgs: [8, 8],
            rotation: [1.5708, 0, 0],
            sectionSize: 2,
            sectionThickness: 12,
            sectionColor: 'red',
            cellThickness: 0,
            side: 2,
          }"
        />
      }
      @case ('helper') {
        <app-tile [at]="[2, 0, 0]"><ngts-helper [type]="BoxHelper" [options]="['blue']" /></app-tile>
      }
      @case ('prism-geometry') {
        <ngt-mesh
          ><ngts-prism-geometry
            [vertices]="[
              [0, 0],
              [3, 0],
              [0, 3],
            ]"
            [options]="{ height: 0.1 }" /><ngt-mesh-basic-material color="red"
        /></ngt-mesh>
      }
      @case ('rounded-box') {
        <ngts-rounded-box
          [options]="{ width: 4, height: 4, depth: 2.1, radius: 1, position: [0, 0, -1] }"
          (click)="log('click')"
          ><ngt-mesh-basic-material color="red"
        /></ngts-rounded-box>
      }
      @case ('text') {
        <ngts-text
          [text]="changed() ? 'AAA' : 'A'"
          [options]="{ font: '/square.ttf', characters: 'A', fontSize: 2, color: 'red' }"
          (click)="log('click')"
        />
      }
      @case ('text-3d') {
        <ngts-text-3d
          font="/square.json"
          [text]="changed() ? 'AA' : 'A'"
          [options]="{ size: 2, height: 0.01 }"
          ><ngt-mesh-basic-material color="red"
        /></ngts-text-3d>
      }
    }
  `,
})
export default class Abstractions extends Scenes {
  protected readonly BoxHelper = BoxHelper;
}
