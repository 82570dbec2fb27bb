import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { extend, NgtArgs } from 'angular-three';
import { PointMaterial } from 'angular-three-soba/shaders';
import {
  MeshDiscardMaterial,
  MeshWobbleMaterial,
  shaderMaterial,
  Sparkles,
  Stars,
} from 'angular-three-soba/vanilla-exports';
import { BufferGeometry, Color, Vector3 } from 'three';
import { Scenes } from '../probe';

const PaintMaterial = shaderMaterial(
  { paint: new Color() },
  'void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
  'uniform vec3 paint; void main() { gl_FragColor = vec4(paint, 1.0); }',
);

extend({ MeshDiscardMaterial, MeshWobbleMaterial, PaintMaterial, PointMaterial });

@Component({
  selector: 'app-shaders',
  imports: [NgtArgs],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (scene) {
      @case ('point-material') {
        <ngt-points [geometry]="origin"
          ><ngt-point-material color="red" transparent [size]="78" [sizeAttenuation]="false"
        /></ngt-points>
      }
      @case ('shader-material') {
        <ngt-mesh><ngt-plane-geometry /><ngt-paint-material [paint]="changed() ? 'blue' : 'red'" /></ngt-mesh>
      }
      @case ('vanilla') {
        <ngt-primitive *args="[stars]" /><ngt-primitive *args="[sparkles]" />
        <ngt-mesh [scale]="2"
          ><ngt-box-geometry /><ngt-mesh-wobble-material emissive="red" [factor]="changed() ? 2 : 0"
        /></ngt-mesh>
        <ngt-mesh [position.z]="3"><ngt-box-geometry /><ngt-mesh-discard-material /></ngt-mesh>
      }
    }
  `,
})
export default class Shaders extends Scenes {
  protected readonly stars = new Stars({ count: 200, factor: 20 });
  protected readonly sparkles = new Sparkles({ count: 10, size: 20, scale: 6 });
  protected readonly origin = new BufferGeometry().setFromPoints([new Vector3()]);
}
