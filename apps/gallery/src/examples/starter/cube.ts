import {
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  ElementRef,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { extend, injectBeforeRender, NgtArgs, type NgtThreeEvent } from 'ngt3d';
import { BoxGeometry, Mesh, MeshStandardMaterial } from 'three';

extend({ BoxGeometry, Mesh, MeshStandardMaterial });

/** A spinning cube that turns gold under the pointer, and grows or shrinks at a click. */
@Component({
  selector: 'app-starter-cube',
  imports: [NgtArgs],
  template: `
    <ngt-mesh
      #mesh
      castShadow
      [position.x]="x()"
      [scale]="large() ? 1.4 : 1"
      (pointerover)="hovered.set(true)"
      (pointerout)="hovered.set(false)"
      (click)="toggleSize($event)"
    >
      <ngt-box-geometry *args="[1.15, 1.15, 1.15]" />
      <ngt-mesh-standard-material [color]="hovered() ? '#f5a50b' : color()" [roughness]="0.8" />
    </ngt-mesh>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Cube {
  readonly color = input.required<string>();
  readonly x = input(0);
  /** In radians a second. */
  readonly speed = input(1);

  protected readonly hovered = signal(false);
  protected readonly large = signal(false);
  private readonly mesh = viewChild.required<ElementRef<Mesh>>('mesh');

  constructor() {
    // What changes on every frame is set on the mesh itself, which costs no change detection.
    injectBeforeRender(({ delta }) => {
      const { rotation } = this.mesh().nativeElement;
      rotation.x += (this.speed() * delta) / 2;
      rotation.y += this.speed() * delta;
    });
  }

  protected toggleSize(event: NgtThreeEvent<MouseEvent>): void {
    // A drag of the camera ends in a click too. `delta` is the number of pixels that it covered.
    if (event.delta < 5) this.large.update((large) => !large);
  }
}
