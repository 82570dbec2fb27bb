import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsPerspectiveCamera, NgtsRenderTexture } from 'ngt3d/extras';

/** It is modelled around its screen, and knows nothing of the floor. */
@Component({
  selector: 'app-television',
  imports: [NGT_ELEMENTS, NgtsPerspectiveCamera, NgtsRenderTexture],
  template: `
    <ngt-mesh>
      <ngt-plane-geometry [args]="[1.6, 1.2]" />
      <ngt-mesh-basic-material [toneMapped]="false">
        <ngts-render-texture [width]="320" [height]="240">
          <ng-template renderTextureContent>
            <ngts-perspective-camera makeDefault [position.z]="4.5" />
            <ngt-color *args="['#141a33']" attach="background" />
            <ngt-hemisphere-light groundColor="#1a1440" [intensity]="3.5" />
            <ngt-mesh [rotation.z]="channel()" (click)="channel.set(channel() + 1)">
              <ngt-torus-knot-geometry [args]="[1, 0.36, 96, 12]" />
              <ngt-mesh-lambert-material [color]="colors[channel() % colors.length]" />
            </ngt-mesh>
          </ng-template>
        </ngts-render-texture>
      </ngt-mesh-basic-material>
    </ngt-mesh>

    <ngt-mesh [position]="[0.2, 0, -0.51]">
      <ngt-box-geometry [args]="[2.3, 1.5, 1]" />
      <ngt-mesh-standard-material color="#d9532b" [roughness]="0.3" />
    </ngt-mesh>
    @for (y of [0.35, -0.05]; track y) {
      <ngt-mesh [position]="[1.08, y, 0.02]" [rotation.x]="quarter">
        <ngt-cylinder-geometry [args]="[0.12, 0.13, 0.1]" />
        <ngt-mesh-standard-material [metalness]="1" [roughness]="0.3" />
      </ngt-mesh>
    }
    @for (x of [-0.7, 1.1]; track x) {
      <ngt-mesh [position]="[x, -0.85, -0.5]">
        <ngt-box-geometry [args]="[0.14, 0.2, 0.8]" />
        <ngt-mesh-standard-material color="#22242b" />
      </ngt-mesh>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Television {
  protected readonly colors = ['#4fd66b', '#ff6ad5', '#5ee6e6'];
  protected readonly channel = signal(0);
  protected readonly quarter = Math.PI / 2;
}
