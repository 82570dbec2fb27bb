import { Component } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NGT_NODE_MATERIALS, webgpu } from 'ngt3d/webgpu';
import { vec3 } from 'three/tsl';

@Component({
  selector: 'app-node-disc',
  imports: [NgtCanvas, NGT_ELEMENTS, NGT_NODE_MATERIALS],
  template: `
    <ngt-canvas flat [gl]="webgpu()" style="width: 200px; height: 200px">
      <ngt-mesh *canvasContent>
        <ngt-circle-geometry />
        <ngt-mesh-basic-node-material [colorNode]="green" />
      </ngt-mesh>
    </ngt-canvas>
  `,
})
export class NodeDisc {
  protected readonly webgpu = webgpu;
  protected readonly green = vec3(0, 1, 0);
}
