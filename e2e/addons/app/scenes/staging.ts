import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs } from 'angular-three';
import { NgtsPerspectiveCamera, NgtsOrthographicCamera } from 'angular-three-soba/cameras';
import {
  mask,
  NgtsBackdrop,
  NgtsBBAnchor,
  NgtsBounds,
  NgtsCameraShake,
  NgtsCenter,
  NgtsCloud,
  NgtsClouds,
  NgtsContactShadows,
  NgtsEnvironment,
  NgtsFloat,
  NgtsLightformer,
  NgtsMask,
  NgtsRenderTexture,
  NgtsShadow,
  NgtsSky,
  NgtsSparkles,
  NgtsSpotLight,
} from 'angular-three-soba/staging';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-staging',
  imports: [
    NgtArgs,
    Tile,
    NgtsPerspectiveCamera,
    NgtsOrthographicCamera,
    NgtsBackdrop,
    NgtsBBAnchor,
    NgtsBounds,
    NgtsCameraShake,
    NgtsCenter,
    NgtsCloud,
    NgtsClouds,
    NgtsContactShadows,
    NgtsEnvironment,
    NgtsFloat,
    NgtsLightformer,
    NgtsMask,
    NgtsRenderTexture,
    NgtsShadow,
    NgtsSky,
    NgtsSparkles,
    NgtsSpotLight,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('center') {
        <ngts-center
          ><app-tile [at]="[10, 0, 0]" />
          @if (changed()) {
            <app-tile color="blue" [at]="[14, 0, 0]" />
          }
        </ngts-center>
      }
      @case ('bounds') {
        <ngts-bounds [options]="{ fit: true, clip: true, observe: true, maxDuration: 0.1 }"
          ><ngt-mesh [position.x]="20"><ngt-plane-geometry /><ngt-mesh-basic-material color="red" /></ngt-mesh
        ></ngts-bounds>
      }
      @case ('float') {
        <ngts-float [options]="{ speed: 10, rotationIntensity: 0, floatingRange: [1.9, 2.1] }"
          ><app-tile
        /></ngts-float>
      }
      @case ('camera-shake') {
        <ngts-camera-shake [options]="{ maxRoll: 0.5, rollFrequency: 2 }" /><app-tile />
      }
      @case ('bb-anchor') {
        <app-tile [size]="4"
          ><ngts-bb-anchor [options]="{ anchor: [1, 1, 0] }"><app-tile color="blue" /></ngts-bb-anchor
        ></app-tile>
      }
      @case ('environment') {
        <ngts-environment [options]="{ files: '/blue.hdr', background: true }" />
      }
      @case ('lightformer') {
        <ngts-environment [options]="{ resolution: 32 }"
          ><ng-template
            ><ngts-lightformer
              [options]="{ form: 'rect', color: 'red', scale: 20, position: [0, 0, 5] }" /></ng-template
        ></ngts-environment>
        <ngt-mesh
          ><ngt-sphere-geometry /><ngt-mesh-standard-material [metalness]="1" [roughness]="0"
        /></ngt-mesh>
      }
      @case ('render-texture') {
        <ngt-mesh [scale]="2" [position.x]="3"
          ><ngt-plane-geometry /><ngt-mesh-basic-material
            ><ngts-render-texture [options]="{ width: 64, height: 64, samples: 0 }"
              ><ng-template renderTextureContent>
                <ngts-perspective-camera
                  [options]="{ makeDefault: true, manual: true, aspect: 1, position: [0, 0, 2] }" /><ngt-color
                  *args="['blue']"
                  attach="background" />
                <ngt-group (click)="log('inner')"
                  ><app-tile /></ngt-group></ng-template></ngts-render-texture></ngt-mesh-basic-material
        ></ngt-mesh>
      }
      @case ('mask') {
        <ngts-mask id="1"><ngt-circle-geometry /></ngts-mask>
        <ngt-mesh [scale]="6"
          ><ngt-plane-geometry /><ngt-mesh-basic-material color="red" [parameters]="stencil()"
        /></ngt-mesh>
      }
      @case ('sky') {
        <ngts-sky [options]="{ distance: 500, sunPosition: changed() ? [0, -1, 0] : [0, 1, 0] }" />
      }
      @case ('sparkles') {
        <ngts-sparkles [options]="{ count: 40, color: 'red', size: 30, scale: 3 }" />
      }
      @case ('clouds') {
        <ngt-ambient-light [intensity]="3" /><ngts-clouds [options]="{ texture: '/red.png' }"
          ><ngts-cloud [options]="{ segments: 3, seed: 1, bounds: [0.1, 0.1, 0.1], fade: 1 }"
        /></ngts-clouds>
      }
      @case ('shadow') {
        <ngts-shadow
          [options]="{ color: 'red', opacity: 1, colorStop: 0.5, scale: 4, rotation: [0, 0, 0] }"
        />
      }
      @case ('contact-shadows') {
        <ngt-mesh [position.y]="-1"><ngt-box-geometry /><ngt-mesh-basic-material color="blue" /></ngt-mesh>
        <ngts-contact-shadows
          [options]="{ position: [0, -2, 0], color: 'red', resolution: 64, blur: 0.1, scale: 5 }"
        />
      }
      @case ('backdrop') {
        <ngts-backdrop [options]="{ scale: [6, 4, 1], position: [0, -2, 0] }"
          ><ngt-mesh-basic-material color="red"
        /></ngts-backdrop>
      }
      @case ('spot-light') {
        <ngt-mesh [scale]="8"><ngt-plane-geometry /><ngt-mesh-lambert-material /></ngt-mesh>
        <ngts-spot-light
          [options]="{ color: 'red', position: [0, 0, 3], intensity: 200, angle: 0.3, distance: 10 }"
        />
      }
      @case ('render-texture-orthographic') {
        <ngt-mesh [scale]="4"
          ><ngt-plane-geometry /><ngt-mesh-basic-material
            ><ngts-render-texture [options]="{ width: 64, height: 64, samples: 0 }"
              ><ng-template renderTextureContent>
                <ngts-orthographic-camera
                  [options]="{
                    makeDefault: true,
                    left: -1,
                    right: 1,
                    top: 1,
                    bottom: -1,
                    position: [0, 0, 2],
                  }"
                />
                <ngt-color
                  *args="['blue']"
                  attach="background"
                /><app-tile /> </ng-template></ngts-render-texture></ngt-mesh-basic-material
        ></ngt-mesh>
      }
    }
  `,
})
export default class Staging extends Scenes {
  protected readonly stencil = mask(() => 1);
}
