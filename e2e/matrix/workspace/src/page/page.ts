import { Component, signal, VERSION } from '@angular/core';
import { NgtCanvas, type NgtState } from 'ngt3d';
import { injectScrollProgress, injectSpring } from 'ngt3d/motion';
import { REVISION } from 'three';
import { Scene } from './scene';

@Component({
  selector: 'app-page',
  imports: [NgtCanvas, Scene],
  templateUrl: './page.html',
  styles: 'figure { width: 400px; height: 200px; margin: 0 }',
})
export class Page {
  protected readonly releases = `Angular ${VERSION.major}, three ${REVISION}`;
  protected readonly first = signal(0);
  protected readonly second = signal(2);
  protected readonly glided = injectSpring(() => this.first() + 10);
  protected readonly progress = injectScrollProgress();

  protected expose(canvasState: NgtState) {
    Object.assign(window, { canvasState });
  }
}
