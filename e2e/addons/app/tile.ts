import { Component, CUSTOM_ELEMENTS_SCHEMA, input } from '@angular/core';
import { NgtArgs, type NgtVector3 } from 'angular-three';

/** An unlit square, named after its colour. */
@Component({
  selector: 'app-tile',
  imports: [NgtArgs],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ngt-mesh [name]="color()" [position]="at()">
      <ngt-plane-geometry *args="[size(), size()]" />
      <ngt-mesh-basic-material [color]="color()" [side]="2" />
      <ng-content />
    </ngt-mesh>
  `,
})
export class Tile {
  readonly color = input('red');
  readonly at = input<NgtVector3>(0);
  readonly size = input(1);
}
