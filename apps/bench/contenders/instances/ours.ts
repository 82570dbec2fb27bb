import { afterNextRender, ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectStore, NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { NgtInstances } from 'ngt3d/batch';
import type { Color, PerspectiveCamera } from 'three';
import { enter, GEOMETRY, hit, type Item, MATERIAL } from './page';

@Component({
  selector: 'app-items',
  imports: [NgtInstances],
  template: `
    <ngt-instances
      [items]="items()"
      [itemPosition]="placeOf"
      [itemColor]="colorOf"
      [geometry]="geometry"
      [material]="material"
      (pointermove)="hit($event.item.id)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Items {
  protected readonly items = signal<readonly Item[]>([]);
  protected readonly placeOf = (item: Item): Item['position'] => item.position;
  protected readonly colorOf = (item: Item): Color => item.color;
  protected readonly geometry = GEOMETRY;
  protected readonly material = MATERIAL;
  protected readonly hit = hit;
  private readonly instances = viewChild.required(NgtInstances);

  constructor() {
    const { gl, scene, camera } = injectStore().snapshot;
    afterNextRender(() =>
      enter({
        gl,
        scene,
        camera: camera as PerspectiveCamera,
        show: (items) => this.items.set(items),
        move: (indices) => this.instances().refresh(indices),
      }),
    );
  }
}

@Component({
  selector: '[id=root]',
  imports: [NgtCanvas, Items],
  template: '<ngt-canvas flat><app-items *canvasContent /></ngt-canvas>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {}

void bootstrapApplication(App, { providers: [provideNgtRenderer()] });
