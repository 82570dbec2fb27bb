import { ChangeDetectionStrategy, Component, linkedSignal, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { Cube } from './cube';

@Component({
  selector: 'app-textured-cube',
  imports: [Cube, FormsModule, NgtCanvas],
  template: `
    <ngt-canvas label="A textured cube" [camera]="{ fov: 48 }" [frameloop]="spinning() ? 'always' : 'demand'">
      <app-cube *canvasContent [url]="url()" [spinning]="spinning()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Image</span>
        <select [(ngModel)]="url">
          <option value="generated/tiles.png">Tiles</option>
          <option value="generated/bricks.png">Bricks</option>
        </select>
      </label>
      <label><span>Spin</span><input type="checkbox" [(ngModel)]="spinning" /></label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TexturedCube {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly url = signal('generated/tiles.png');
  /** Off at first for a visitor who prefers reduced motion. */
  protected readonly spinning = linkedSignal(() => !this.store().reducedMotion());
}
