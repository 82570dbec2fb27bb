import { ChangeDetectionStrategy, Component, linkedSignal, viewChild } from '@angular/core';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { Ripples } from './ripples';

@Component({
  selector: 'app-shader-material',
  imports: [DialRoot, NgtCanvas, Ripples],
  template: `
    <ngt-canvas
      label="Ripples on a disc"
      [camera]="{ fov: 45 }"
      [frameloop]="dial.play() ? 'always' : 'demand'"
    >
      <app-ripples
        *canvasContent
        [height]="dial.height()"
        [rings]="dial.rings()"
        [color]="dial.color()"
        [playing]="dial.play()"
      />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShaderMaterialExample {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly dial = injectDial({
    height: { value: 0.25, min: 0, max: 0.6, step: 0.01 },
    rings: { value: 4, dtype: 'int', min: 1, max: 8 },
    color: { value: '#5ee6e6', label: 'Colour' },
    // Off at first for a visitor who prefers reduced motion.
    play: linkedSignal(() => !this.store().reducedMotion()),
  });
}
