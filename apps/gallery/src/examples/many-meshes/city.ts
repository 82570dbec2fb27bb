import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  model,
} from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { MeshLambertMaterial } from 'three';

const COLORS = ['#3d5a80', '#4f7cac', '#6ea8c9', '#98c1d9', '#e0fbfc', '#f6d8ae', '#f4a261', '#ee6c4d'];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

interface Tower {
  position: [number, number, number];
  scale: [number, number, number];
  shade: number;
}

/** Towers stand as a sunflower's seeds do, so that a new one never moves the others. */
function towerAt(index: number): Tower {
  const [radius, angle] = [0.8 * Math.sqrt(index), index * GOLDEN_ANGLE];
  const [x, z] = [radius * Math.cos(angle), radius * Math.sin(angle)];
  const rise = (2 + Math.sin(x / 7 + Math.sin(z / 9)) + Math.cos(z / 6 - x / 17)) / 4;
  const height = 0.5 + 9 * rise ** 3;
  return { position: [x, height / 2, z], scale: [1, height, 1], shade: Math.min(7, Math.floor(rise * 8)) };
}

/** Ordinary meshes, each with its own handlers. They know nothing of the batch around them. */
@Component({
  selector: 'app-city',
  imports: [NGT_ELEMENTS],
  template: `
    @for (tower of towers(); track $index) {
      <ngt-mesh
        [geometry]="box"
        [material]="hovered() === $index ? highlight : materials[tower.shade]"
        [position]="tower.position"
        [scale]="tower.scale"
        (pointerover)="hovered.set($index)"
        (pointerout)="hovered.set(null)"
      />
    }
    <ngt-box-geometry #box attach="none" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class City {
  readonly count = input.required<number>();
  readonly hovered = model<number | null>(null);

  protected readonly towers = computed(() =>
    Array.from({ length: this.count() }, (_, index) => towerAt(index)),
  );
  protected readonly materials = COLORS.map((color) => new MeshLambertMaterial({ color }));
  protected readonly highlight = new MeshLambertMaterial({ color: 'magenta' });

  constructor() {
    // What code makes, code disposes.
    inject(DestroyRef).onDestroy(() => [...this.materials, this.highlight].forEach((made) => made.dispose()));
  }
}
