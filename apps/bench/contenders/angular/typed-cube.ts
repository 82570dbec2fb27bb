import { ChangeDetectionStrategy, Component, type ElementRef, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { beforeRender, NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import type { Mesh } from 'three';

@Component({
  selector: 'app-cube',
  imports: [NGT_ELEMENTS],
  template: '<ngt-mesh #cube><ngt-box-geometry /><ngt-mesh-normal-material /></ngt-mesh>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Cube {
  private readonly cube = viewChild.required<ElementRef<Mesh>>('cube');

  constructor() {
    beforeRender(() => this.cube().nativeElement.rotateY(0.01));
  }
}

@Component({
  selector: '[id=root]',
  imports: [NgtCanvas, Cube],
  template: '<ngt-canvas><app-cube *canvasContent /></ngt-canvas>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {}

void bootstrapApplication(App, { providers: [provideNgtRenderer()] });
