import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { MathUtils } from 'three';
import { Colonnade } from './colonnade';

@Component({
  selector: 'app-cameras',
  imports: [Colonnade, FormsModule, NgtCanvas],
  template: `
    <div class="side-by-side">
      <figure>
        <ngt-canvas
          label="Two rows of pillars in perspective, smaller towards the back"
          frameloop="demand"
          flat
          [camera]="{ fov: fov(), position: [0, 0, distance()] }"
        >
          <app-colonnade *canvasContent [turn]="turn()" />
          <p *canvasFallback>This example needs WebGL.</p>
        </ngt-canvas>
        <figcaption>Perspective</figcaption>
      </figure>
      <figure>
        <!-- An orthographic camera's zoom is the number of pixels to a unit. -->
        <ngt-canvas
          #canvas
          label="The same pillars in an orthographic view, all of one size"
          frameloop="demand"
          flat
          orthographic
          [camera]="{ zoom: canvas.store.size.height() / viewHeight }"
        >
          <app-colonnade *canvasContent [turn]="turn()" />
          <p *canvasFallback>This example needs WebGL.</p>
        </ngt-canvas>
        <figcaption>Orthographic</figcaption>
      </figure>
    </div>

    <div class="controls">
      <label>
        <span>Field of view</span>
        <input type="range" min="2" max="75" [(ngModel)]="fov" />
        <samp>{{ fov() }}°</samp>
      </label>
      <label>
        <span>Turn</span>
        <input type="range" min="-90" max="90" [(ngModel)]="turn" />
        <samp>{{ turn() }}°</samp>
      </label>
      <p>
        <span>Distance</span><samp>{{ distance().toFixed(1) }}</samp>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Cameras {
  /** How many units both cameras see from top to bottom, at the middle of the scene. */
  protected readonly viewHeight = 8;
  protected readonly fov = signal(55);
  protected readonly turn = signal(-15);
  protected readonly distance = computed(
    () => this.viewHeight / 2 / Math.tan(MathUtils.degToRad(this.fov() / 2)),
  );
}
