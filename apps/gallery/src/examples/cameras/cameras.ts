import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { MathUtils } from 'three';
import { Colonnade } from './colonnade';

@Component({
  selector: 'app-cameras',
  imports: [Colonnade, DialRoot, NgtCanvas],
  template: `
    <div class="side-by-side">
      <figure>
        <ngt-canvas
          label="Two rows of pillars in perspective, smaller towards the back"
          frameloop="demand"
          flat
          [camera]="{ fov: dial.fov(), position: [0, 0, distance()] }"
        >
          <app-colonnade *canvasContent [turn]="dial.turn()" />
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
          <app-colonnade *canvasContent [turn]="dial.turn()" />
          <p *canvasFallback>This example needs WebGL.</p>
        </ngt-canvas>
        <figcaption>Orthographic</figcaption>
      </figure>
    </div>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Cameras {
  /** How many units both cameras see from top to bottom, at the middle of the scene. */
  protected readonly viewHeight = 8;
  protected readonly dial = injectDial({
    fov: { value: 55, dtype: 'number-deg', min: 2, max: 75, step: 1, label: 'Field of view' },
    turn: { value: -15, dtype: 'number-deg', min: -90, max: 90, step: 1 },
    distance: computed((): string => this.distance().toFixed(1)),
  });
  protected readonly distance = computed(
    () => this.viewHeight / 2 / Math.tan(MathUtils.degToRad(this.dial.fov() / 2)),
  );
}
