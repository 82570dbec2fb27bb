import { ChangeDetectionStrategy, Component, computed, linkedSignal, viewChild } from '@angular/core';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { webgpu } from 'ngt3d/webgpu';
import { WebGPURenderer } from 'three/webgpu';
import { Planet } from './planet';

@Component({
  selector: 'app-node-material',
  imports: [DialRoot, NgtCanvas, Planet],
  template: `
    <ngt-canvas
      label="A ringed planet with seas and continents"
      flat
      [gl]="webgpu()"
      [shadows]="dial.shadows()"
      [camera]="{ fov: 30, position: [0, 0, 6.4] }"
      [frameloop]="dial.spin() ? 'always' : 'demand'"
    >
      <app-planet *canvasContent [seaLevel]="dial.seaLevel()" [spinning]="dial.spin()" />
      <p *canvasFallback>This example needs WebGPU or WebGL 2.</p>
    </ngt-canvas>

    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NodeMaterialExample {
  private readonly store = viewChild.required(NGT_STORE);

  private readonly backEnd = computed(() => {
    const gl: unknown = this.store().gl();
    if (!(gl instanceof WebGPURenderer)) return 'none';
    if (this.store().contextLost()) return 'lost: reload the page';
    return 'isWebGPUBackend' in gl.backend ? 'WebGPU' : 'WebGL 2';
  });

  protected readonly webgpu = webgpu;
  protected readonly dial = injectDial({
    seaLevel: { value: 0.47, min: 0, max: 1, step: 0.01, label: 'Sea level' },
    // Off at first for a visitor who prefers reduced motion.
    spin: linkedSignal(() => !this.store().reducedMotion()),
    shadows: true,
    backEnd: { value: this.backEnd, label: 'Back end' },
  });
}
