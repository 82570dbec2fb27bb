import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { injectBeforeRender } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_NODE_MATERIALS } from 'ngt3d/webgpu';
import { Color, type Mesh } from 'three';
import { RING, SURFACE } from './nodes';

const LAND_COLORS = ['#3fbf6a', '#e0503c', '#d65ac0'].map((css) => new Color(css));

/** A ringed planet with no textures: a shader works out its coasts for every pixel. */
@Component({
  selector: 'app-planet',
  imports: [NGT_ELEMENTS, NGT_NODE_MATERIALS],
  template: `
    <ngt-ambient-light [intensity]="0.25" />
    <ngt-directional-light
      castShadow
      [intensity]="3.4"
      [position]="[-5, 0.6, 3.4]"
      [shadow.camera.left]="-2.2"
      [shadow.camera.right]="2.2"
      [shadow.camera.top]="2.2"
      [shadow.camera.bottom]="-2.2"
    />

    <ngt-group [rotation]="[0.42, 0, 0.25]">
      <ngt-mesh
        #globe
        castShadow
        focusable="Make another planet"
        [userData]="{ seaLevel: seaLevel(), seed: seed(), landColor: landColor() }"
        (click)="seed.set(seed() + 1)"
      >
        <ngt-sphere-geometry [args]="[1, 64, 32]" />
        <ngt-mesh-standard-node-material
          [colorNode]="surface.color"
          [roughnessNode]="surface.roughness"
          [emissiveNode]="surface.haze"
        />
      </ngt-mesh>

      <ngt-mesh receiveShadow [rotation.x]="-quarterTurn">
        <ngt-ring-geometry [args]="[1.35, 2, 96]" />
        <ngt-mesh-lambert-node-material transparent [colorNode]="ring.color" [opacityNode]="ring.opacity" />
      </ngt-mesh>
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Planet {
  /** From 0 for a desert to 1 for an ocean. */
  readonly seaLevel = input.required<number>();
  readonly spinning = input(true);

  protected readonly surface = SURFACE;
  protected readonly ring = RING;
  protected readonly quarterTurn = Math.PI / 2;
  protected readonly seed = signal(0);
  protected readonly landColor = computed(() => LAND_COLORS[this.seed() % LAND_COLORS.length]);
  private readonly globe = viewChild.required<ElementRef<Mesh>>('globe');

  constructor() {
    injectBeforeRender(({ delta }) => {
      if (this.spinning()) this.globe().nativeElement.rotation.y += delta / 5;
    });
  }
}
