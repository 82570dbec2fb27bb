import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsOrbitControls } from 'ngt3d/extras';
import { NgtInspector } from 'ngt3d/inspector';
import { Group, Object3D } from 'three';
import { Windmill } from './windmill';

function createSeeds(count: number): Group {
  const seeds = Object.assign(new Group(), { name: 'Seeds' });
  for (let index = 0; index < count; index++) {
    seeds.add(Object.assign(new Object3D(), { name: `Seed ${index}`, matrixAutoUpdate: false }));
  }
  return seeds;
}

@Component({
  selector: 'app-inspected',
  imports: [FormsModule, NGT_ELEMENTS, NgtCanvas, NgtInspector, NgtsOrbitControls, Windmill],
  template: `
    <ngt-canvas
      label="Three windmills on an island"
      frameloop="demand"
      shadows
      [camera]="{ position: [1.5, 4, 10], fov: 40 }"
    >
      <ng-template canvasContent>
        <ngt-color *args="['#a9d3ee']" attach="background" />
        <ngt-hemisphere-light name="Sky" [intensity]="1.5" groundColor="#586" />
        <ngt-directional-light name="Sun" castShadow [position]="[-3, 6, 5]" [intensity]="2.2" />
        <ngt-mesh name="Island" receiveShadow [position.y]="-0.3">
          <ngt-cylinder-geometry [args]="[4, 3.5, 0.6, 9]" />
          <ngt-mesh-standard-material color="#79b35c" flatShading />
        </ngt-mesh>
        <app-windmill name="Old mill" color="#c8553d" [position]="[0, 0, 0.8]" />
        <app-windmill name="West mill" color="#3d6fc8" [position]="[-2.4, 0, -0.6]" [size]="0.7" />
        <app-windmill name="East mill" color="#e0a030" [position]="[2, 0, -1.6]" [size]="0.8" />
        <ngt-primitive *args="[seeds()]" />
        <ngts-orbit-controls [target]="[0, 1, 0]" />

        @defer (when inspecting()) {
          <ngt-inspector [(open)]="inspecting" />
        }
      </ng-template>
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label><input type="checkbox" [(ngModel)]="inspecting" />Dock an inspector at the window's edge</label>
      <label><input type="checkbox" [(ngModel)]="crowded" />Add 100,000 objects to the tree</label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Inspected {
  protected readonly inspecting = signal(false);
  protected readonly crowded = signal(false);
  protected readonly seeds = computed(() => (this.crowded() ? createSeeds(100_000) : null));
}
