import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

/** Whatever is emissive beyond 1 glows. The shop itself knows nothing of the effects. */
@Component({
  selector: 'app-shop',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh [position.y]="height() / 2">
      <ngt-box-geometry [args]="[2, height(), 1.6]" />
      <ngt-mesh-lambert-material [color]="wall()" />
    </ngt-mesh>
    <ngt-mesh [position]="[0, 1.15, 1]" [rotation.x]="0.35">
      <ngt-box-geometry [args]="[1.9, 0.06, 0.6]" />
      <ngt-mesh-lambert-material color="#d8cfc4" />
    </ngt-mesh>
    <ngt-mesh [position]="[-0.25, 0.6, 0.81]">
      <ngt-plane-geometry [args]="[1.1, 0.6]" />
      <ngt-mesh-lambert-material color="black" emissive="#ffb45e" [emissiveIntensity]="0.9" />
    </ngt-mesh>
    @for (size of [0.36, 0.24]; track size) {
      <ngt-mesh [position]="[0.75 - 0.4 * $index, size / 2, 1.05]" [rotation.y]="$index * 0.5" [scale]="size">
        <ngt-box-geometry />
        <ngt-mesh-lambert-material color="#c29a6b" />
      </ngt-mesh>
    }
    <ngt-mesh [position]="[-0.55, height() - 0.4, 0.86]">
      <ngt-torus-geometry [args]="[0.22, 0.03, 8, 32]" />
      <ngt-mesh-lambert-material color="black" [emissive]="neon()" [emissiveIntensity]="7" />
    </ngt-mesh>
    @for (length of [0.9, 0.6]; track length) {
      <ngt-mesh [position]="[length / 2 - 0.15, height() - 0.3 - 0.2 * $index, 0.86]">
        <ngt-box-geometry [args]="[length, 0.05, 0.05]" />
        <ngt-mesh-lambert-material color="black" [emissive]="neon()" [emissiveIntensity]="7" />
      </ngt-mesh>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shop {
  readonly height = input.required<number>();
  readonly wall = input.required<string>();
  readonly neon = input.required<string>();
}
