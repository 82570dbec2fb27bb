import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { Valley } from './valley';

@Component({
  selector: 'app-lookout',
  imports: [FormsModule, NgtCanvas, Valley],
  template: `
    <ngt-canvas
      label="Fir trees and distant hills under a low sun"
      frameloop="demand"
      [gl]="{ toneMappingExposure: 0.5 }"
    >
      <app-valley *canvasContent [elevation]="elevation()" [detail]="detail()" [marked]="marked()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Sun</span>
        <input type="range" min="0" max="60" [(ngModel)]="elevation" />
        <samp>{{ elevation() }}°</samp>
      </label>
      <label>
        <span>Detail up to</span>
        <input type="range" min="0" max="60" [(ngModel)]="detail" />
        <samp>{{ detail() }} m</samp>
      </label>
      <label><span>Mark far trees</span><input type="checkbox" [(ngModel)]="marked" /></label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Lookout {
  protected readonly elevation = signal(9);
  protected readonly detail = signal(30);
  protected readonly marked = signal(false);
}
