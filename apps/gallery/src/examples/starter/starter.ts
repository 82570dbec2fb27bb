import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { Scene } from './scene';

/** The canvas. What `*canvasContent` marks is three.js; everything around it is ordinary DOM. */
@Component({
  selector: 'app-starter',
  imports: [NgtCanvas, Scene],
  template: `
    <ngt-canvas
      label="Three cubes above a floor"
      shadows
      hits="nearest"
      [camera]="{ position: [0, 3.5, 9], fov: 40 }"
    >
      <app-starter-scene *canvasContent />
      <p *canvasFallback>This scene needs WebGL.</p>
    </ngt-canvas>
  `,
  styleUrl: './starter.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Starter {}
