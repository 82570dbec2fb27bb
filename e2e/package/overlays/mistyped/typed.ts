import { Component } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtOrbitControlsElement } from './orbit-controls-element';

/** The first line of the template must compile, and each of the others must give one error. */
@Component({
  selector: 'app-typed',
  imports: [NGT_ELEMENTS, NgtOrbitControlsElement],
  template: `
    <ngt-mesh #right castShadow [scale]="[1, 2, 3]" (click)="right.position.copy($event.point)" />
    <ngt-mseh />
    <ngt-mesh [positon]="1" />
    <ngt-mesh (clik)="right.clear()" />
    <ngt-mesh [renderOrder]="true" />
    <ngt-mesh (click)="right.translateX($event.distanse)" />
    <ngt-mesh [name]="right.nmae" />
    <ngt-orbit-controls [minDistance]="'near'" />
  `,
})
export class Typed {}
