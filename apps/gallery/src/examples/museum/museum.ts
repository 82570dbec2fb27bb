import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { NgtsLoader } from 'ngt3d/extras';
import { Hall } from './hall';
import { Logo } from './logo';
import { Tour } from './tour';

@Component({
  selector: 'app-museum',
  imports: [Hall, Logo, NgtCanvas, NgtsLoader],
  providers: [Tour],
  template: `
    <ngt-canvas
      label="A round hall with five framed pictures"
      frameloop="demand"
      [camera]="{ position: [0, 2.45, 7.8], fov: 52 }"
      [lookAt]="[0, 1.95, 3]"
    >
      <ng-template canvasContent>
        @defer (on immediate) {
          <app-hall />
        } @placeholder {
          <app-logo />
        }
      </ng-template>
      <ngts-loader label="Opening the hall" style="--ngts-loader-background: transparent; top: 45%" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <p role="status">
        <span>Picture {{ tour.index() + 1 }} of 5</span>
        {{ tour.picture().title }}
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Museum {
  protected readonly tour = inject(Tour);
}
