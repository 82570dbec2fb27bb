import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA, input } from '@angular/core';
import { extend, injectBeforeRender, NgtArgs } from 'ngt3d';
import { Color, DoubleSide, Mesh, RingGeometry, ShaderMaterial } from 'three';
import { fragmentShader, vertexShader } from './shaders';

extend({ Mesh, RingGeometry, ShaderMaterial });

@Component({
  selector: 'app-ripples',
  imports: [NgtArgs],
  template: `
    <ngt-mesh [position.y]="0.4" [rotation.x]="-1">
      <ngt-ring-geometry *args="[0, 2.2, 96, 96]" />
      <ngt-shader-material
        *args="[shader]"
        [uniforms.height.value]="height()"
        [uniforms.rings.value]="rings()"
        [uniforms.crest.value]="color()"
      />
    </ngt-mesh>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Ripples {
  readonly height = input.required<number>();
  readonly rings = input.required<number>();
  readonly color = input.required<string>();
  readonly playing = input(true);

  protected readonly shader = {
    vertexShader,
    fragmentShader,
    side: DoubleSide,
    uniforms: {
      time: { value: 0 },
      height: { value: 0 },
      rings: { value: 0 },
      // The uniform holds a Color, so its binding takes any CSS colour.
      crest: { value: new Color() },
      trough: { value: new Color('#1b2560') },
    },
  };

  constructor() {
    injectBeforeRender(({ delta }) => {
      if (this.playing()) this.shader.uniforms.time.value += delta;
    });
  }
}
