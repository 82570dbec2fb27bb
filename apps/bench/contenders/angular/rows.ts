// One source for every Angular contender: each build points `renderer.ts` at a file of `renderers/`.
import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  input,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { beforeRender, CANVAS, ELEMENTS, injectStage, providers } from './renderer';
import { enter } from '../page/driver';
import { FRAMELOOP, GEOMETRY, hit, MATERIALS, type Row, SIZE, STYLE, tick } from '../page/scene';

@Component({
  selector: 'app-ticking',
  imports: [ELEMENTS],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<ngt-mesh
    [position]="row().position"
    [geometry]="geometry"
    [material]="materials[row().id % 8]"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Ticking {
  readonly row = input.required<Row>();
  protected readonly geometry = GEOMETRY;
  protected readonly materials = MATERIALS;

  constructor() {
    beforeRender(() => tick());
  }
}

@Component({
  selector: 'app-rows',
  imports: [ELEMENTS, NgTemplateOutlet, Ticking],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @switch (holder) {
      @case ('batch') {
        <ngt-batch name="rows"><ng-container [ngTemplateOutlet]="list" /></ngt-batch>
      }
      @case ('static') {
        <ngt-batch name="rows" static><ng-container [ngTemplateOutlet]="list" /></ngt-batch>
      }
      @default {
        <ngt-group name="rows"><ng-container [ngTemplateOutlet]="list" /></ngt-group>
      }
    }
    <ng-template #list>
      @switch (style) {
        @case ('own') {
          @for (row of rows(); track row.id) {
            <ngt-mesh [position]="row.position">
              <ngt-box-geometry *args="args" />
              <ngt-mesh-standard-material [color]="row.color" />
            </ngt-mesh>
          }
        }
        @case ('shared') {
          @for (row of rows(); track row.id) {
            <ngt-mesh [position]="row.position" [geometry]="geometry" [material]="materials[row.id % 8]" />
          }
        }
        @case ('handlers') {
          @for (row of rows(); track row.id) {
            <ngt-mesh
              [position]="row.position"
              [geometry]="geometry"
              [material]="materials[row.id % 8]"
              (pointermove)="hit(row.id)"
            />
          }
        }
        @case ('callbacks') {
          @for (row of rows(); track row.id) {
            <app-ticking [row]="row" />
          }
        }
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Rows {
  protected readonly rows = signal<readonly Row[]>([]);
  protected readonly style = STYLE;
  protected readonly holder = new URLSearchParams(location.search).get('holder');
  protected readonly args = [SIZE, SIZE, SIZE];
  protected readonly geometry = GEOMETRY;
  protected readonly materials = MATERIALS;
  protected readonly hit = hit;

  constructor() {
    const stage = injectStage();
    afterNextRender(() => enter({ ...stage, show: (rows) => this.rows.set(rows) }));
  }
}

@Component({
  selector: '[id=root]',
  imports: [CANVAS, Rows],
  template: '<ngt-canvas flat [frameloop]="frameloop"><app-rows *canvasContent /></ngt-canvas>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly frameloop = FRAMELOOP;
}

void bootstrapApplication(App, { providers });
