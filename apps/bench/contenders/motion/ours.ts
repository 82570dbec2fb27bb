import { afterNextRender, ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectStore, NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_MOTION } from 'ngt3d/motion';
import { DAMPING, enter, GEOMETRY, MATERIAL, placesFor, STIFFNESS } from './page';

@Component({
  selector: 'app-meshes',
  imports: [NGT_ELEMENTS, NGT_MOTION],
  template: `
    @for (place of places(); track $index) {
      <ngt-mesh [transition]="spring" [position]="place" [geometry]="geometry" [material]="material" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Meshes {
  protected readonly places = signal(placesFor(0));
  protected readonly spring = { stiffness: STIFFNESS, damping: DAMPING };
  protected readonly geometry = GEOMETRY;
  protected readonly material = MATERIAL;

  constructor() {
    const { gl, scene, advance } = injectStore().snapshot;
    gl.render = () => undefined;
    afterNextRender(() =>
      enter({ holder: scene, aim: (places) => this.places.set(places), frame: (time) => advance(time) }),
    );
  }
}

@Component({
  selector: '[id=root]',
  imports: [NgtCanvas, Meshes],
  template: '<ngt-canvas frameloop="never"><app-meshes *canvasContent /></ngt-canvas>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {}

void bootstrapApplication(App, { providers: [provideNgtRenderer()] });
