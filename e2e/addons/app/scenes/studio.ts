// The parts of soba's `staging` that light a scene.
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs } from 'angular-three';
import {
  NgtsAccumulativeShadows,
  NgtsCaustics,
  NgtsEnvironment,
  NgtsMatcapTexture,
  NgtsNormalTexture,
  NgtsRandomizedLights,
  NgtsSpotLight,
  NgtsSpotLightShadow,
  NgtsStage,
} from 'angular-three-soba/staging';
import { Scenes } from '../probe';

@Component({
  selector: 'app-studio',
  imports: [
    NgtArgs,
    NgtsAccumulativeShadows,
    NgtsCaustics,
    NgtsEnvironment,
    NgtsMatcapTexture,
    NgtsNormalTexture,
    NgtsRandomizedLights,
    NgtsSpotLight,
    NgtsSpotLightShadow,
    NgtsStage,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('stage') {
        <ngts-stage
          [options]="{
            environment: { files: '/blue.hdr' },
            intensity: changed() ? 1 : 4,
            shadows: 'contact',
          }"
        >
          <ngt-mesh [position.x]="9"
            ><ngt-box-geometry /><ngt-mesh-standard-material color="red" emissive="red"
          /></ngt-mesh>
        </ngts-stage>
      }
      @case ('accumulative-shadows') {
        <ngt-color *args="['white']" attach="background" />
        <ngt-mesh castShadow [position.y]="-1"
          ><ngt-box-geometry /><ngt-mesh-basic-material color="blue"
        /></ngt-mesh>
        <ngts-accumulative-shadows
          [options]="{
            position: [0, -2, 0],
            frames: 4,
            blend: 4,
            color: 'red',
            opacity: 2,
            resolution: 64,
            scale: 6,
          }"
        >
          <ngts-randomized-lights
            [options]="{ amount: 2, position: [0, 6, 0], radius: 0.5, ambient: 0, mapSize: 64 }"
          />
        </ngts-accumulative-shadows>
      }
      @case ('caustics') {
        <ngts-caustics
          [options]="{
            position: [0, -2, 0],
            color: 'red',
            intensity: 0.5,
            resolution: 64,
            lightSource: [0.1, 5, 0.1],
            frames: 100,
          }"
        >
          <ngt-mesh [position.y]="2"
            ><ngt-sphere-geometry /><ngt-mesh-basic-material color="blue"
          /></ngt-mesh>
        </ngts-caustics>
      }
      @case ('spot-light-shadow') {
        <ngt-mesh receiveShadow [scale]="8"><ngt-plane-geometry /><ngt-mesh-lambert-material /></ngt-mesh>
        <ngts-spot-light
          [options]="{
            color: 'red',
            position: [0, 0.1, 3],
            intensity: 200,
            angle: 0.7,
            distance: 10,
            volumetric: false,
            castShadow: true,
          }"
        >
          <ngts-spot-light-shadow [options]="{ scale: 0.5, distance: 0.4, width: 64, height: 64 }" />
        </ngts-spot-light>
      }
      @case ('matcap-texture') {
        <ngt-mesh
          ><ngt-sphere-geometry /><ngt-mesh-matcap-material
            *matcapTexture="{ id: 0 }; let texture"
            [matcap]="texture.value()"
        /></ngt-mesh>
      }
      @case ('normal-texture') {
        <ngt-mesh [scale]="2"
          ><ngt-plane-geometry /><ngt-mesh-basic-material
            *normalTexture="{ id: 0 }; let texture"
            [map]="texture.value()"
        /></ngt-mesh>
      }
      @case ('environment-preset') {
        <ngts-environment [options]="{ preset: 'city', background: true }" />
      }
      @case ('environment-cube') {
        <ngts-environment [options]="{ files: faces, background: true }" />
      }
      @case ('environment-ground') {
        <ngts-environment [options]="{ files: '/blue.hdr', ground: { height: 5, radius: 40, scale: 100 } }" />
      }
    }
  `,
})
export default class Studio extends Scenes {
  protected readonly faces = ['red', 'red', 'red', 'red', 'red', 'green'].map((color) => `/${color}.png`);
}
