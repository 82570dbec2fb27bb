import { ChangeDetectionStrategy, Component, ElementRef, input, signal, viewChild } from '@angular/core';
import { injectBeforeRender, injectStore, type NgtThreeEvent } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import type { Mesh } from 'three';

/** A spinning cube that turns gold under the pointer, and grows or shrinks at a click or a key. */
@Component({
  selector: 'app-starter-cube',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh
      #mesh
      castShadow
      [name]="name()"
      [focusable]="(large() ? 'Shrink the ' : 'Grow the ') + name()"
      [position.x]="x()"
      [scale]="large() ? 1.4 : 1"
      (pointerover)="hovered.set(true)"
      (pointerout)="hovered.set(false)"
      (click)="toggleSize($event)"
    >
      <ngt-box-geometry [args]="[1.15, 1.15, 1.15]" />
      <ngt-mesh-standard-material [color]="hovered() ? '#f5a50b' : color()" [roughness]="0.8" />
    </ngt-mesh>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Cube {
  /** What a screen reader calls it, and a test finds it by. */
  readonly name = input.required<string>();
  readonly color = input.required<string>();
  readonly x = input(0);
  /** In radians a second. */
  readonly speed = input(1);

  protected readonly hovered = signal(false);
  protected readonly large = signal(false);
  private readonly store = injectStore();
  private readonly mesh = viewChild.required<ElementRef<Mesh>>('mesh');

  constructor() {
    // What changes on every frame is set on the mesh itself, which costs no change detection.
    injectBeforeRender(({ delta }) => {
      if (this.store.reducedMotion()) return;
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
