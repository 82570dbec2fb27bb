import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { NgtArgs } from 'angular-three';
import {
  NgtsBakeShadows,
  NgtsComputedAttribute,
  NgtsDecal,
  NgtsFBO,
  NgtsHTML,
  NgtsIntersect,
  NgtsSampler,
} from 'angular-three-soba/misc';
import { BufferAttribute, type BufferGeometry } from 'three';
import { Scenes } from '../probe';
import { Tile } from '../tile';

@Component({
  selector: 'app-misc',
  imports: [
    NgtArgs,
    Tile,
    NgtsBakeShadows,
    NgtsComputedAttribute,
    NgtsDecal,
    NgtsFBO,
    NgtsHTML,
    NgtsIntersect,
    NgtsSampler,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('html') {
        <ngts-html [options]="{ position: [changed() ? -2 : 2, 1, 0] }"
          ><div [htmlContent]="{ center: true }">
            <button (click)="log('pressed')">{{ changed() ? 'Left' : 'Right' }}</button>
          </div></ngts-html
        >
      }
      @case ('html-transform') {
        <ngts-html [options]="{ transform: true, occlude: true, position: [2, 0, 0] }"
          ><div htmlContent><button>Label</button></div></ngts-html
        >
        <app-tile [at]="[1, 0, changed() ? 2 : -2]" [size]="2" />
      }
      @case ('html-if') {
        <ngts-html>
          @if (!changed()) {
            <div htmlContent>Label</div>
          }
        </ngts-html>
      }
      @case ('decal') {
        <app-tile [size]="4"
          ><ngts-decal [options]="{ position: [changed() ? -1 : 1, 0, 0], scale: 1 }"
            ><ngt-mesh-basic-material color="blue" [polygonOffsetFactor]="-10" /></ngts-decal
        ></app-tile>
      }
      @case ('computed-attribute') {
        <ngt-mesh
          ><ngt-plane-geometry
            ><ngts-computed-attribute name="color" [compute]="allBlue" /></ngt-plane-geometry
          ><ngt-mesh-basic-material vertexColors
        /></ngt-mesh>
      }
      @case ('sampler') {
        <ngts-sampler [options]="{ count: 30 }"
          ><app-tile [size]="4" /><ngt-instanced-mesh *args="[undefined, undefined, 30]" name="samples"
            ><ngt-sphere-geometry *args="[0.1]" /><ngt-mesh-basic-material color="blue" /></ngt-instanced-mesh
        ></ngts-sampler>
      }
      @case ('fbo') {
        <ngt-group *fbo="{ width: 32, height: 16 }; let target" name="holder" [userData]="{ target }" />
      }
      @case ('intersect') {
        <ngt-mesh [intersect]="false" (intersectChange)="log($event)" [position.x]="changed() ? 100 : 0"
          ><ngt-box-geometry
        /></ngt-mesh>
      }
      @case ('bake-shadows') {
        <ngts-bake-shadows />
      }
    }
  `,
})
export default class Misc extends Scenes {
  protected readonly allBlue = (geometry: BufferGeometry): BufferAttribute => {
    const { count } = geometry.getAttribute('position');
    return new BufferAttribute(
      Float32Array.from({ length: count * 3 }, (_, index) => Number(index % 3 === 2)),
      3,
    );
  };
}
