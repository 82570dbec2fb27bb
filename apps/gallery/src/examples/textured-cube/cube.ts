import { ChangeDetectionStrategy, Component, type ElementRef, input, viewChild } from '@angular/core';
import { injectBeforeRender, loaderResource } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type Mesh, TextureLoader } from 'three';

@Component({
  selector: 'app-cube',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-ambient-light [intensity]="1.2" />
    <ngt-directional-light [position]="[2, 4, 5]" [intensity]="2.5" />

    <ngt-mesh #cube [rotation]="[0.5, 0.6, 0]">
      <ngt-box-geometry [args]="[2, 2, 2]" />
      @if (texture.hasValue()) {
        <ngt-mesh-standard-material [map]="texture.value()" />
      } @else {
        <ngt-mesh-standard-material [color]="texture.error() ? 'red' : 'gray'" wireframe />
      }
    </ngt-mesh>
  `,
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
