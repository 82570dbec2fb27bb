import { ChangeDetectionStrategy, Component, computed, input, output, viewChild } from '@angular/core';
import type { NgtColor, NgtVector3 } from 'ngt3d';
import { NgtInstances } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type Palette, PALETTES } from './palettes';
import type { Species, Tree } from './survey';

@Component({
  selector: 'app-forest',
  imports: [NGT_ELEMENTS, NgtInstances],
  template: `
    <ngt-instances
      [items]="trees()"
      [itemPosition]="placeOf"
      [itemScale]="sizeOf()"
      [itemColor]="colorOf()"
      [itemLabel]="labelOf"
      (pointerover)="highlight($event.instanceId)"
      (pointerout)="highlight(null)"
      (focus)="highlight($event.instanceId)"
      (blur)="highlight(null)"
    >
      <ngt-cone-geometry [args]="[0.21, 1, 5, 1, true]" />
      <ngt-mesh-lambert-material />
    </ngt-instances>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Forest {
  readonly trees = input.required<readonly Tree[]>();
  readonly palette = input.required<Palette>();
  readonly species = input.required<Species | 'All'>();
  readonly leastHeight = input.required<number>();
  readonly described = output<string | null>();

  private readonly instances = viewChild.required(NgtInstances);
  /** No signal: that would have a million colours read again, where `refresh` reads two. */
  private highlighted: number | null = null;

  protected readonly placeOf = ({ x, z, height }: Tree): NgtVector3 => [x, height / 2, z];

  /** A size of 0 filters a tree out. A function may read signals too, but here each is read just once. */
  protected readonly sizeOf = computed(() => {
    const [species, least] = [this.species(), this.leastHeight()];
    return (tree: Tree) =>
      tree.height >= least && (species === 'All' || tree.species === species) ? tree.height : 0;
  });

  protected readonly colorOf = computed(() => {
    const paint = PALETTES[this.palette()];
    return (tree: Tree, index: number): NgtColor => (index === this.highlighted ? 'magenta' : paint(tree));
  });

  protected readonly labelOf = (tree: Tree): string =>
    `${tree.species}, ${tree.height} m, ${tree.health}% healthy`;

  protected highlight(index: number | null): void {
    const changed = [this.highlighted, index].filter((each) => each !== null);
    this.highlighted = index;
    this.instances().refresh(changed);
    this.described.emit(index === null ? null : this.labelOf(this.trees()[index]));
  }
}
