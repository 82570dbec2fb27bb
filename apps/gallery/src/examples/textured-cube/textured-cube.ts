import { ChangeDetectionStrategy, Component, linkedSignal, viewChild } from '@angular/core';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { Cube } from './cube';

@Component({
  selector: 'app-textured-cube',
  imports: [Cube, DialRoot, NgtCanvas],
  template: `
    <ngt-canvas
      label="A textured cube"
      [camera]="{ fov: 48 }"
      [frameloop]="dial.spin() ? 'always' : 'demand'"
    >
      <app-cube *canvasContent [url]="dial.image()" [spinning]="dial.spin()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TexturedCube {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly dial = injectDial({
    image: {
      options: [
        { label: 'Tiles', value: 'generated/tiles.png' },
        { label: 'Bricks', value: 'generated/bricks.png' },
      ],
    },
    // Off at first for a visitor who prefers reduced motion.
    spin: linkedSignal(() => !this.store().reducedMotion()),
  });
}
