import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsDetailed } from 'ngt3d/extras';

/** A fir with three tiers and a trunk, which from afar is a single cone. */
@Component({
  selector: 'app-tree',
  imports: [NGT_ELEMENTS, NgtsDetailed],
  template: `
    <ngts-detailed [distances]="[0, detail()]">
      <ngt-group>
        <ngt-mesh [position.y]="0.4">
          <ngt-cylinder-geometry [args]="[0.14, 0.2, 0.8, 6]" />
          <ngt-mesh-lambert-material color="#6b4a32" />
        </ngt-mesh>
        @for (tier of [0, 1, 2]; track tier) {
          <ngt-mesh [position.y]="1.5 + tier * 0.85" [scale]="1 - tier * 0.22">
            <ngt-cone-geometry [args]="[1.2, 1.8, 9]" />
            <ngt-mesh-lambert-material color="#3f9a5f" flatShading />
          </ngt-mesh>
        }
      </ngt-group>
      <ngt-mesh [position.y]="1.9">
        <ngt-cone-geometry [args]="[1.2, 3.8, 5]" />
        <ngt-mesh-lambert-material [color]="marked() ? '#ff4fd0' : '#3f9a5f'" flatShading />
      </ngt-mesh>
    </ngts-detailed>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Tree {
  /** The distance up to which it has all its parts. */
  readonly detail = input.required<number>();
  /** Paints the plain level, so that it can be told apart. */
  readonly marked = input(false);
}
