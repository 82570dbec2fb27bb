import { ChangeDetectionStrategy, Component, computed, model } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

interface Lamp {
  lit: boolean;
  /** @dial-dtype color @dial-disabled !lit */
  color: string;
  /** @dial-dtype number-rad @dial-format deg @dial-disabled !lit */
  bearing: number;
}

type Fence = [
  // @dial-dtype int @dial-min 0 @dial-max 40
  posts: number,
  // @dial-min 0.8 @dial-max 1.7 @dial-step 0.05
  radius: number,
  rail: boolean,
];

/**
 * A lighthouse on a rock.
 * @dial tower @dial-group-order 1
 */
@Component({
  selector: 'app-lighthouse',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-hemisphere-light [intensity]="1.2" />
    <ngt-directional-light [position]="[3, 4, 5]" [intensity]="1.8" />

    <ngt-group [position.y]="-1.5" [rotation.x]="0.1">
      <ngt-mesh [position.y]="-0.15">
        <ngt-cylinder-geometry [args]="[1.8, 2, 0.3, 9]" />
        <ngt-mesh-standard-material color="#566074" />
      </ngt-mesh>

      @for (band of bands(); track $index) {
        <ngt-mesh [position.y]="band.y">
          <ngt-cylinder-geometry [args]="[band.top, band.bottom, height() / $count]" />
          <ngt-mesh-standard-material [color]="$even ? paint() : 'white'" />
        </ngt-mesh>
      }

      <ngt-group [position.y]="height() + 0.18" [rotation.y]="lamp().bearing">
        <ngt-mesh>
          <ngt-cylinder-geometry [args]="[0.24, 0.24, 0.36]" />
          <ngt-mesh-basic-material [color]="lamp().lit ? lamp().color : '#39404f'" />
        </ngt-mesh>
        <ngt-mesh [visible]="lamp().lit" [position.x]="1.5" [rotation.z]="turn / 4">
          <ngt-cone-geometry [args]="[0.4, 3, 24, 1, true]" />
          <ngt-mesh-basic-material transparent [opacity]="0.35" [color]="lamp().color" />
        </ngt-mesh>
        <ngt-mesh [position.y]="roof() === 'cone' ? 0.38 : 0.18">
          @if (roof() === 'cone') {
            <ngt-cone-geometry [args]="[0.4, 0.4]" />
          } @else {
            <ngt-sphere-geometry [args]="[0.32, 24, 12, 0, turn, 0, turn / 4]" />
          }
          <ngt-mesh-standard-material [color]="paint()" />
        </ngt-mesh>
      </ngt-group>

      @for (angle of posts(); track $index) {
        <ngt-group [rotation.y]="angle">
          <ngt-mesh [position]="[fence()[1], 0.15, 0]">
            <ngt-box-geometry [args]="[0.05, 0.3, 0.05]" />
          </ngt-mesh>
        </ngt-group>
      }
      <ngt-mesh [visible]="fence()[2]" [position.y]="0.28" [rotation.x]="turn / 4">
        <ngt-torus-geometry [args]="[fence()[1], 0.015]" />
      </ngt-mesh>
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Lighthouse {
  /** @dial tower @dial-icon Ruler @dial-min 1 @dial-max 3 @dial-step 0.05 */
  readonly height = model(2.4);
  /** @dial tower @dial-icon Rows3 @dial-dtype int @dial-min 1 @dial-max 11 */
  readonly stripes = model(5);
  /** @dial tower @dial-icon PaintBucket @dial-dtype color */
  readonly paint = model('#e5484d');
  /** @dial tower @dial-icon House */
  readonly roof = model<'cone' | 'dome'>('cone');
  /** @dial fittings @dial-icon Fence */
  readonly fence = model<Fence>([18, 1.5, true]);
  /** @dial fittings @dial-icon Lightbulb */
  readonly lamp = model<Lamp>({ lit: true, color: '#ffe066', bearing: 0 });

  protected readonly turn = 2 * Math.PI;
  protected readonly posts = computed(() => shares(this.fence()[0]).map((share) => share * this.turn));
  protected readonly bands = computed(() => {
    const part = 1 / this.stripes();
    return shares(this.stripes()).map((share) => ({
      y: (share + part / 2) * this.height(),
      bottom: 0.6 - 0.25 * share,
      top: 0.6 - 0.25 * (share + part),
    }));
  });
}

/** 0, 1/n, 2/n and so on, below 1. */
function shares(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index / count);
}
