import {
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  type ElementRef,
  input,
  viewChild,
} from '@angular/core';
import { extend, injectBeforeRender, loaderResource, NgtArgs } from 'ngt3d';
import {
  AmbientLight,
  BoxGeometry,
  DirectionalLight,
  Mesh,
  MeshStandardMaterial,
  TextureLoader,
} from 'three';

extend({ AmbientLight, BoxGeometry, DirectionalLight, Mesh, MeshStandardMaterial });

@Component({
  selector: 'app-cube',
  imports: [NgtArgs],
  template: `
    <ngt-ambient-light [intensity]="1.2" />
    <ngt-directional-light [position]="[2, 4, 5]" [intensity]="2.5" />

    <ngt-mesh #cube [rotation]="[0.5, 0.6, 0]">
      <ngt-box-geometry *args="[2, 2, 2]" />
      @if (texture.hasValue()) {
        <ngt-mesh-standard-material [map]="texture.value()" />
      } @else {
        <ngt-mesh-standard-material [color]="texture.error() ? 'red' : 'gray'" wireframe />
      }
    </ngt-mesh>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Cube {
  readonly url = input.required<string>();
  readonly spinning = input(true);

  protected readonly texture = loaderResource(() => TextureLoader, this.url);
  private readonly cube = viewChild.required<ElementRef<Mesh>>('cube');

  constructor() {
    injectBeforeRender(({ delta }) => {
      if (this.spinning()) this.cube().nativeElement.rotation.y += delta / 2;
    });
  }
}
