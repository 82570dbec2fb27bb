import { ChangeDetectionStrategy, Component, computed, linkedSignal, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { webgpu } from 'ngt3d/webgpu';
import { WebGPURenderer } from 'three/webgpu';
import { Planet } from './planet';

@Component({
  selector: 'app-node-material',
  imports: [FormsModule, NgtCanvas, Planet],
  template: `
    <ngt-canvas
      label="A ringed planet with seas and continents"
      flat
      [gl]="webgpu()"
      [shadows]="shadows()"
      [camera]="{ fov: 30, position: [0, 0, 6.4] }"
      [frameloop]="spinning() ? 'always' : 'demand'"
    >
      <app-planet *canvasContent [seaLevel]="seaLevel()" [spinning]="spinning()" />
      <p *canvasFallback>This example needs WebGPU or WebGL 2.</p>
    </ngt-canvas>

    <div class="controls">
      <label>
        <span>Sea level</span>
        <input type="range" max="1" step="0.01" [(ngModel)]="seaLevel" />
        <samp>{{ seaLevel() }}</samp>
      </label>
      <label><span>Spin</span><input type="checkbox" [(ngModel)]="spinning" /></label>
      <label><span>Shadows</span><input type="checkbox" [(ngModel)]="shadows" /></label>
      <p>
        <span>Back end</span><output>{{ backEnd() }}</output>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NodeMaterialExample {
  private readonly store = viewChild.required(NGT_STORE);

  protected readonly webgpu = webgpu;
  protected readonly seaLevel = signal(0.47);
  protected readonly shadows = signal(true);
  /** Off at first for a visitor who prefers reduced motion. */
  protected readonly spinning = linkedSignal(() => !this.store().reducedMotion());

  protected readonly backEnd = computed(() => {
    const gl: unknown = this.store().gl();
    if (!(gl instanceof WebGPURenderer)) return 'none';
    if (this.store().contextLost()) return 'lost: reload the page';
    return 'isWebGPUBackend' in gl.backend ? 'WebGPU' : 'WebGL 2';
  });
}
