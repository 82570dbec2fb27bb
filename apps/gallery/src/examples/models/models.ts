import { ChangeDetectionStrategy, Component, linkedSignal, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { NgtsLoader } from 'ngt3d/extras';
import { Parade } from './parade';
import type { RobotClip } from './robot';

@Component({
  selector: 'app-models',
  imports: [FormsModule, NgtCanvas, NgtsLoader, Parade],
  template: `
    <ngt-canvas
      label="Three robots"
      frameloop="demand"
      [camera]="{ position: [0, 1.8, 5.6], fov: 36 }"
      [lookAt]="[0, 0.9, 0]"
    >
      <app-parade *canvasContent [src]="src()" [clip]="clip()" [speed]="playing() ? 1 : 0" />
      <ngts-loader />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Clip</span>
        <select [(ngModel)]="clip">
          <option>Idle</option>
          <option>Walk</option>
          <option>Wave</option>
        </select>
      </label>
      <label>
        <span>Outer pair</span>
        <select [(ngModel)]="src">
          <option value="models/generated/robot.glb">The robot</option>
          <option value="models/generated/missing.glb">A missing file</option>
        </select>
      </label>
      <label><span>Play</span><input type="checkbox" [(ngModel)]="playing" /></label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Models {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly src = signal('models/generated/robot.glb');
  protected readonly clip = signal<RobotClip>('Wave');
  /** Off at first for a visitor who prefers reduced motion. */
  protected readonly playing = linkedSignal(() => !this.store().reducedMotion());
}
