import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { Cube } from './cube';
import { Orbit } from './orbit';

/** Three cubes above a floor, with the light that casts their shadows. */
@Component({
  selector: 'app-starter-scene',
  imports: [NGT_ELEMENTS, Cube, Orbit],
  template: `
    <ngt-color *args="[sky]" attach="background" />
    <ngt-fog *args="[sky, 12, 32]" attach="fog" />

    <ngt-hemisphere-light groundColor="#8d93a8" [intensity]="1.3" />
    <ngt-directional-light
      castShadow
      [intensity]="2.6"
      [position]="[3, 8, 4]"
      [shadow.mapSize]="[1024, 1024]"
      [shadow.radius]="4"
    />

    <app-starter-cube name="red cube" color="#e11d48" [x]="-2.6" [speed]="0.5" />
    <app-starter-cube name="blue cube" color="#2563eb" [x]="0" [speed]="0.8" />
    <app-starter-cube name="green cube" color="#059669" [x]="2.6" [speed]="-0.6" />

    <ngt-mesh receiveShadow [position.y]="-1.4" [rotation.x]="-quarterTurn">
      <ngt-circle-geometry [args]="[60]" />
      <ngt-mesh-standard-material color="#dbe6ff" />
    </ngt-mesh>

    <app-starter-orbit />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Scene {
  protected readonly sky = '#e3eaf8';
  protected readonly quarterTurn = Math.PI / 2;
}
