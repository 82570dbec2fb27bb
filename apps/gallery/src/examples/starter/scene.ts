import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { extend, NgtArgs } from 'ngt3d';
import {
  CircleGeometry,
  Color,
  DirectionalLight,
  Fog,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
} from 'three';
import { Cube } from './cube';
import { Orbit } from './orbit';

// Each class becomes an element: `HemisphereLight` is `<ngt-hemisphere-light>`.
extend({ CircleGeometry, Color, DirectionalLight, Fog, HemisphereLight, Mesh, MeshStandardMaterial });

/** Three cubes above a floor, with the light that casts their shadows. */
@Component({
  selector: 'app-starter-scene',
  imports: [NgtArgs, Cube, Orbit],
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

    <app-starter-cube color="#e11d48" [x]="-2.6" [speed]="0.5" />
    <app-starter-cube color="#2563eb" [x]="0" [speed]="0.8" />
    <app-starter-cube color="#059669" [x]="2.6" [speed]="-0.6" />

    <ngt-mesh receiveShadow [position.y]="-1.4" [rotation.x]="-quarterTurn">
      <ngt-circle-geometry *args="[60]" />
      <ngt-mesh-standard-material color="#dbe6ff" />
    </ngt-mesh>

    <app-starter-orbit />
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Scene {
  protected readonly sky = '#e3eaf8';
  protected readonly quarterTurn = Math.PI / 2;
}
