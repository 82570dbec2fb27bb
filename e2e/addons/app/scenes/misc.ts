import { Component, CUSTOM_ELEMENTS_SCHEMA, type ElementRef, viewChild } from '@angular/core';
import { beforeRender, NgtArgs, NgtHTML } from 'angular-three';
import {
  depthBuffer,
  NgtsBakeShadows,
  NgtsComputedAttribute,
  NgtsDecal,
  NgtsFBO,
  NgtsHTML,
  NgtsIntersect,
  NgtsPreload,
  NgtsSampler,
  NgtsSoftShadows,
} from 'angular-three-soba/misc';
import { BufferAttribute, type BufferGeometry, type Mesh } from 'three';
import { Scenes } from '../probe';
import { Tile } from '../tile';

/** DOM that names no element to be shown in. */
@Component({ selector: 'app-badge', template: '<b>Badge</b>' })
class Badge extends NgtHTML {}

/** Shows the depth of the scene: red where there is an object, and blue elsewhere. */
@Component({
  selector: 'app-depth-view',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ngt-mesh #mesh [position.x]="3" [scale]="3"
      ><ngt-plane-geometry /><ngt-shader-material [parameters]="shader"
    /></ngt-mesh>
  `,
})
class DepthView {
  private readonly depth = depthBuffer(() => ({ size: 64, frames: Infinity }));
  protected readonly shader = {
    uniforms: { depth: { value: this.depth } },
    vertexShader:
      'varying vec2 at; void main() { at = uv; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
    fragmentShader:
      'uniform sampler2D depth; varying vec2 at; void main() { float far = step(1.0, texture2D(depth, at).r); gl_FragColor = vec4(1.0 - far, 0.0, far, 1.0); }',
  };

  protected readonly mesh = viewChild.required<ElementRef<Mesh>>('mesh');

  constructor() {
    // A texture cannot be read while it is being drawn into, which soba does at priority 0.
    beforeRender(() => void (this.mesh().nativeElement.visible = false), { priority: -1 });
    beforeRender(() => void (this.mesh().nativeElement.visible = true));
  }
}

@Component({
  selector: 'app-misc',
  imports: [
    NgtArgs,
    Tile,
    Badge,
    DepthView,
    NgtsBakeShadows,
    NgtsComputedAttribute,
    NgtsDecal,
    NgtsFBO,
    NgtsHTML,
    NgtsIntersect,
    NgtsPreload,
    NgtsSampler,
    NgtsSoftShadows,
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
      @case ('html-nested') {
        <ngts-html
          ><div htmlContent style="color: white">
            <app-badge />
            <p>
              @if (!changed()) {
                <app-badge />
              }
              Text
            </p>
          </div></ngts-html
        >
      }
      @case ('preload') {
        <app-tile /><app-tile color="blue" [at]="[changed() ? 2 : 50, 0, 0]" /><ngts-preload [all]="true" />
      }
      @case ('soft-shadows') {
        <ngts-soft-shadows [options]="{ size: changed() ? 60 : 20, samples: 4 }" />
        <ngt-directional-light castShadow [position]="[3, 0, 3]" [intensity]="4" />
        <ngt-mesh castShadow [position.z]="2"
          ><ngt-box-geometry *args="[1, 1, 0.1]" /><ngt-mesh-basic-material color="red"
        /></ngt-mesh>
        <ngt-mesh receiveShadow [scale]="7"><ngt-plane-geometry /><ngt-mesh-lambert-material /></ngt-mesh>
      }
      @case ('depth-buffer') {
        <app-tile color="lime" [size]="2" /><app-depth-view />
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
