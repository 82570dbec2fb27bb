import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';

/** The first mesh must compile, and the second must give two errors. */
@Component({
  selector: 'app-mistyped',
  template: `
    <ngt-mesh #right (click)="right.position.copy($event.point)" [name]="right.rotation.order" />
    <ngt-mesh #wrong (click)="wrong.translateX($event.point.w)" />
    {{ wrong.rotation.heading }}
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class Mistyped {}
