import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs } from 'angular-three';
import { textureResource } from 'angular-three-soba/loaders';
import {
  NgtsCustomShaderMaterial,
  NgtsMeshDistortMaterial,
  NgtsMeshPortalMaterial,
  NgtsMeshReflectorMaterial,
  NgtsMeshRefractionMaterial,
  NgtsMeshTransmissionMaterial,
  NgtsMeshWobbleMaterial,
} from 'angular-three-soba/materials';
import { MeshBasicMaterial } from 'three';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-materials',
  imports: [
    NgtArgs,
    Tile,
    NgtsCustomShaderMaterial,
    NgtsMeshDistortMaterial,
    NgtsMeshPortalMaterial,
    NgtsMeshReflectorMaterial,
    NgtsMeshRefractionMaterial,
    NgtsMeshTransmissionMaterial,
    NgtsMeshWobbleMaterial,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('custom-shader') {
        <ngt-mesh
          ><ngt-plane-geometry /><ngts-custom-shader-material
            [baseMaterial]="Basic"
            [options]="{ fragmentShader: paint(changed() ? '0.0, 0.0, 1.0' : '1.0, 0.0, 0.0') }"
        /></ngt-mesh>
      }
      @case ('custom-shader-on-element') {
        <ngt-mesh-basic-material #base attach="none" />
        <ngt-mesh
          ><ngt-plane-geometry /><ngts-custom-shader-material
            [baseMaterial]="$any(base)"
            [options]="{ fragmentShader: paint('1.0, 0.0, 0.0') }"
        /></ngt-mesh>
      }
      @case ('distort') {
        <ngt-mesh [scale]="2"
          ><ngt-sphere-geometry /><ngts-mesh-distort-material
            [options]="{ color: 'black', emissive: changed() ? 'blue' : 'red', distort: 0.6, speed: 5 }"
        /></ngt-mesh>
      }
      @case ('wobble') {
        <ngt-mesh [scale]="2"
          ><ngt-box-geometry /><ngts-mesh-wobble-material
            [options]="{ color: 'black', emissive: changed() ? 'blue' : 'red', factor: 2, speed: 5 }"
        /></ngt-mesh>
      }
      @case ('portal') {
        <ngt-mesh [scale]="2"
          ><ngt-plane-geometry /><ngts-mesh-portal-material [options]="{ blend: changed() ? 1 : 0 }"
            ><ng-template
              ><app-tile
                color="blue"
                [at]="[0, 0, -1]"
                [size]="20" /></ng-template></ngts-mesh-portal-material
        ></ngt-mesh>
      }
      @case ('reflector') {
        <ngt-ambient-light [intensity]="3.14" /><app-tile color="blue" [at]="[0, 0, 8]" [size]="40" />
        <ngt-mesh name="mirror" [scale]="3"
          ><ngt-plane-geometry /><ngts-mesh-reflector-material
            [options]="{ mirror: 1, resolution: 64, blur: changed() ? [20, 20] : [0, 0] }"
        /></ngt-mesh>
      }
      @case ('refraction') {
        @if (sky.value(); as sky) {
          <ngt-mesh
            ><ngt-icosahedron-geometry /><ngts-mesh-refraction-material
              [envMap]="sky"
              [options]="{ bounces: 1 }"
          /></ngt-mesh>
        }
      }
      @case ('transmission') {
        <app-tile color="white" [at]="[0, 0, -2]" [size]="30" />
        <ngt-mesh name="glass"
          ><ngt-plane-geometry *args="[2, 2]" /><ngts-mesh-transmission-material
            [options]="{ color: changed() ? 'blue' : 'red', samples: changed() ? 2 : 1, resolution: 32 }"
        /></ngt-mesh>
      }
    }
  `,
})
export default class Materials extends Scenes {
  protected readonly Basic = MeshBasicMaterial;
  protected readonly sky = textureResource(() => '/blue.png');

  protected paint(color: string): string {
    return `void main() { csm_DiffuseColor = vec4(${color}, 1.0); }`;
  }
}
