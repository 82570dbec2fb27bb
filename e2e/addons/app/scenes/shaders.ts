import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { extend } from 'angular-three';
import { PointMaterial } from 'angular-three-soba/shaders';
import { shaderMaterial } from 'angular-three-soba/vanilla-exports';
import { BufferGeometry, Color, Vector3 } from 'three';
import { Scenes } from '../probe';

const PaintMaterial = shaderMaterial(
  { paint: new Color() },
  'void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
  'uniform vec3 paint; void main() { gl_FragColor = vec4(paint, 1.0); }',
);

extend({ PaintMaterial, PointMaterial });

@Component({
  selector: 'app-shaders',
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
    }
  `,
})
export default class Shaders extends Scenes {
  protected readonly origin = new BufferGeometry().setFromPoints([new Vector3()]);
}
