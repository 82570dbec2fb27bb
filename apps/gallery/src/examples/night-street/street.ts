import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  model,
  viewChildren,
} from '@angular/core';
import { NgtInstances } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsOrbitControls } from 'ngt3d/extras';
import type { Group } from 'three';
import { Shop } from './shop';

const SHOPS = [
  { name: 'Records', height: 2.6, wall: '#5d6b8c', neon: '#20d8ff' },
  { name: 'Noodle bar', height: 2, wall: '#96604f', neon: '#ff2050' },
  { name: 'Arcade', height: 3, wall: '#6b5a8e', neon: '#b040ff' },
  { name: 'Pharmacy', height: 2.2, wall: '#5f8577', neon: '#20ff70' },
  { name: 'Bakery', height: 2.7, wall: '#968260', neon: '#ff8a10' },
];

@Component({
  selector: 'app-street',
  imports: [NGT_ELEMENTS, NgtInstances, NgtsOrbitControls, Shop],
  template: `
    <ngts-orbit-controls
      [target]="[0.4, 1.1, 0]"
      [maxPolarAngle]="1.55"
      [enablePan]="false"
      [dampingFactor]="0.2"
    />
    <ngt-color *args="['#10132a']" attach="background" />
    <ngt-fog *args="['#10132a', 10, 22]" attach="fog" />
    <ngt-hemisphere-light color="#b5bfff" groundColor="#a06858" [intensity]="1.9" />
    <ngt-directional-light [position]="[1, 3, 4]" [intensity]="0.7" />

    <ngt-mesh [rotation.x]="-quarter">
      <ngt-circle-geometry [args]="[30]" />
      <ngt-mesh-lambert-material color="#5c5f74" />
    </ngt-mesh>
    @for (one of shops; track one.name) {
      <ngt-group #house [position.x]="3 - 2.3 * $index" [focusable]="one.name" (click)="shop.set(one.name)">
        <app-shop [height]="one.height" [wall]="one.wall" [neon]="one.neon" />
      </ngt-group>
    }
    <ngt-instances [items]="{ length: 25 }" [itemPosition]="lanternAt">
      <ngt-sphere-geometry [args]="[0.06, 12, 8]" />
      <ngt-mesh-lambert-material color="black" emissive="#ffa030" [emissiveIntensity]="6" />
    </ngt-instances>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Street {
  /** The name of the shop that is picked. */
  readonly shop = model.required<string>();

  private readonly houses = viewChildren<ElementRef<Group>>('house');
  /** Its object, for the effects. */
  readonly picked = computed(() => this.houses().at(SHOPS.findIndex(({ name }) => name === this.shop())));

  protected readonly shops = SHOPS;
  protected readonly quarter = Math.PI / 2;
  protected readonly lanternAt = (_: unknown, index: number): number[] => [
    5 - 0.5 * index,
    2.9 - 0.45 * Math.abs(Math.sin((index * Math.PI) / 8)),
    2.2,
  ];
}
