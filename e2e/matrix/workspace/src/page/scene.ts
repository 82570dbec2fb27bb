import { Component, input, signal } from '@angular/core';
import { NgtInstances } from 'ngt3d/batch';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_MOTION } from 'ngt3d/motion';
import { MeshBasicMaterial, PlaneGeometry } from 'three';
import { Shelf } from './shelf';

/** A square and two instances that a click turns green, above a strip of four cells. Two of those share one blue material. */
@Component({
  selector: 'app-scene',
  imports: [NGT_EFFECTS, NGT_ELEMENTS, NGT_MOTION, NgtInstances, Shelf],
  templateUrl: './scene.html',
})
export class Scene {
  readonly first = input.required<number>();
  readonly second = input.required<number>();

  protected readonly clicked = signal(false);
  protected readonly picked = signal(0);
  protected readonly placeOf = (x: number) => [x, 85, 0];
  protected readonly colorOf = (x: number) => (x === this.picked() ? '#00ff00' : '#ff0000');
  protected readonly shared = new MeshBasicMaterial({ color: '#0000ff' });
  protected readonly cells = Array.from({ length: 4 }, () => new MeshBasicMaterial({ color: '#000000' }));
  protected readonly strip = new PlaneGeometry(400, 100, 4);

  constructor() {
    for (const cell of this.cells.keys()) this.strip.addGroup(cell * 6, 6, cell);
  }
}
