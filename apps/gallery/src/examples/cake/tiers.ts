import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_MOTION } from 'ngt3d/motion';
import type { Flavour } from './order';

const HEIGHT = 0.62;

/** The template says only where things are. Each `transition`, `enter` and `leave` says how they get there. */
@Component({
  selector: 'app-tiers',
  imports: [NGT_ELEMENTS, NGT_MOTION],
  template: `
    @for (tier of stack(); track $index) {
      <ngt-group
        [position.y]="tier.y"
        [scale]="hovered() === $index ? 1.06 : 1"
        [transition]="{ position: { stiffness: 120, damping: 15 }, scale: true }"
        [enter]="{ 'position.y': tier.y + 2, scale: 0 }"
        [leave]="{ scale: 0 }"
        (pointerover)="hovered.set($index); $event.stopPropagation()"
        (pointerout)="hovered.set(null)"
      >
        <ngt-mesh [position.y]="0.24">
          <ngt-cylinder-geometry [args]="[tier.radius, tier.radius, 0.48, 48]" />
          <ngt-mesh-standard-material transition [color]="flavour().sponge" />
        </ngt-mesh>
        <ngt-mesh [position.y]="0.53">
          <ngt-cylinder-geometry [args]="[tier.radius + 0.02, tier.radius + 0.06, 0.18, 48]" />
          <!-- The new colour rises through the cake, tier by tier. -->
          <ngt-mesh-standard-material
            [color]="flavour().icing"
            [roughness]="0.35"
            [transition]="{ duration: 0.5, delay: $index * 0.12 }"
          />
        </ngt-mesh>
      </ngt-group>
    }

    <ngt-group [position.y]="top().y + height" [transition]="{ stiffness: 120, damping: 15 }">
      @for (place of places(); track $index) {
        <ngt-group
          [position]="place"
          [transition]="{ stiffness: 220, damping: 16, delay: $index * 0.03 }"
          [enter]="{ scale: 0 }"
          [leave]="{ scale: 0, 'position.y': 0.6 }"
        >
          <ngt-mesh [position.y]="0.2">
            <ngt-cylinder-geometry [args]="[0.035, 0.035, 0.4, 10]" />
            <ngt-mesh-standard-material [color]="$even ? '#4fc3f7' : '#ffffff'" />
          </ngt-mesh>
          <ngt-mesh [position.y]="0.49" [scale]="[1, 1.9, 1]">
            <ngt-sphere-geometry [args]="[0.045, 10, 8]" />
            <ngt-mesh-basic-material color="#ffb300" [toneMapped]="false" />
          </ngt-mesh>
        </ngt-group>
      }
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Tiers {
  readonly count = input.required<number>();
  readonly candles = input.required<number>();
  readonly flavour = input.required<Flavour>();
  readonly apart = input(false);

  protected readonly height = HEIGHT;
  protected readonly hovered = signal<number | null>(null);
  protected readonly stack = computed(() =>
    Array.from({ length: this.count() }, (_, index) => ({
      y: index * (this.apart() ? HEIGHT + 0.22 : HEIGHT),
      radius: 1.7 - index * 0.35,
    })),
  );
  protected readonly top = computed(() => this.stack()[this.count() - 1]);
  /** The candles stand in a ring on the top tier. */
  protected readonly places = computed(() =>
    Array.from({ length: this.candles() }, (_, index): [number, number, number] => {
      const [angle, radius] = [(2 * Math.PI * index) / this.candles(), this.top().radius - 0.2];
      return [radius * Math.sin(angle), 0, radius * Math.cos(angle)];
    }),
  );
}
