import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { Cube } from './cube';

@Component({
  selector: 'app-textured-cube',
  imports: [Cube, FormsModule, NgtCanvas],
  template: `
    <ngt-canvas
      role="figure"
      aria-label="A textured cube"
      [camera]="{ fov: 48 }"
      [frameloop]="spinning() ? 'always' : 'demand'"
    >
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
  protected readonly url = signal('generated/tiles.png');
  protected readonly spinning = signal(true);
}
