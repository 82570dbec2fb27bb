import { ChangeDetectionStrategy, Component, computed, effect, input } from '@angular/core';
import { injectStore, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtsBounds, NgtsOrbitControls } from 'ngt3d/extras';
import { DoubleSide, Mesh, MeshBasicMaterial, PlaneGeometry, SphereGeometry, type Texture } from 'three';

/** A picture on a card, or surroundings around a mirror ball. */
@Component({
  selector: 'ngt-texture-scene',
  imports: [NgtArgs, NgtPrimitiveElement, NgtsBounds, NgtsOrbitControls],
  template: `
    <ngts-orbit-controls keyEvents />
    <ngts-bounds clip observe [margin]="around() ? 2 : 1.1" [duration]="0"
      ><ngt-primitive *args="[mesh()]"
    /></ngts-bounds>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextureScene {
  readonly texture = input.required<Texture>();
  /** Width over height. */
  readonly aspect = input.required<number>();
  readonly around = input.required<boolean>();

  protected readonly mesh = computed(() => {
    const map = this.texture();
    if (this.around()) return new Mesh(new SphereGeometry(1, 48, 24), new MeshBasicMaterial({ envMap: map }));
    const card = new Mesh(
      new PlaneGeometry(this.aspect(), 1),
      new MeshBasicMaterial({ map, side: DoubleSide, transparent: true }),
    );
    // A GPU takes compressed rows as they are stored, from the top.
    if (!map.flipY) card.scale.y = -1;
    return card;
  });

  constructor() {
    const store = injectStore();
    effect((onCleanup) => {
      const { geometry, material } = this.mesh();
      store.scene().background = this.around() ? this.texture() : null;
      onCleanup(() => {
        geometry.dispose();
        material.dispose();
      });
    });
  }
}
