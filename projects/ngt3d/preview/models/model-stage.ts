import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { NGT_STORE, NgtCanvas } from 'ngt3d';
import { Facts } from '../parts/facts';
import type { Look } from './first-look';
import type { Model } from './model';
import { ModelScene } from './model-scene';

/** A model on a canvas, above its counts. A canvas with a `sceneGraph` needs no `provideNgtRenderer`. */
@Component({
  selector: 'ngt-model-stage',
  imports: [NgtCanvas, Facts],
  template: `
    <div class="view" [attr.data-look]="look()">
      <ngt-canvas
        frameloop="demand"
        [label]="'3D view of ' + model().name"
        [camera]="{ position: position(), fov: 35 }"
        [sceneGraph]="scene"
        [sceneGraphInputs]="{ model: model(), clip: clip(), onLook }"
      >
        <p *canvasFallback class="absent">Showing the model needs WebGL.</p>
      </ngt-canvas>
      @if (clips().length) {
        <select #choice class="tools" aria-label="Animation" (change)="clip.set(choice.value)">
          <option value="" [selected]="!clip()">No animation</option>
          @for (name of clips(); track $index) {
            <option [value]="name" [selected]="name === clip()">{{ name }}</option>
          }
        </select>
      }
    </div>
    <ngt-preview-facts [facts]="model().facts" />
  `,
  styleUrl: '../parts/stage.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelStage {
  readonly model = input.required<Model>();

  private readonly store = viewChild.required(NGT_STORE);
  protected readonly scene = ModelScene;
  protected readonly position = computed(() => this.model().side.toArray());
  protected readonly look = signal<Look>('plain');
  protected readonly onLook = (look: Look): void => this.look.set(look);
  protected readonly clips = computed(() => this.model().animations.map(({ name }) => name));
  protected readonly clip = linkedSignal(() => (this.store().reducedMotion() ? '' : (this.clips()[0] ?? '')));
}
