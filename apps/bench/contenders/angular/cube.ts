import {
  ChangeDetectionStrategy,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  type ElementRef,
  viewChild,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { beforeRender, CANVAS, extend, providers } from './renderer';
import { BoxGeometry, Mesh, MeshNormalMaterial } from 'three';

extend({ BoxGeometry, Mesh, MeshNormalMaterial });

@Component({
  selector: 'app-cube',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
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
  imports: [CANVAS, Cube],
  template: '<ngt-canvas><app-cube *canvasContent /></ngt-canvas>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {}

void bootstrapApplication(App, { providers });
