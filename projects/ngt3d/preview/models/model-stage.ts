import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, viewChild } from '@angular/core';
import { injectBeforeRender, NGT_STORE, NgtArgs, NgtCanvas } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { injectAnimations, NgtsBounds, NgtsEnvironment, NgtsOrbitControls } from 'ngt3d/extras';
import { DirectionalLight, HemisphereLight } from 'three';
import { Facts } from '../parts/facts';
import type { Model } from './model';

@Component({
  selector: 'ngt-model-scene',
  imports: [NgtArgs, NgtPrimitiveElement, NgtsBounds, NgtsEnvironment, NgtsOrbitControls],
  template: `
    @if (model().physical) {
      <ngts-environment />
    } @else {
      <ngt-primitive *args="[sky]" />
      <ngt-primitive *args="[lamp]" />
    }
    <ngts-orbit-controls keyEvents />
    <ngts-bounds clip observe [margin]="1.15" [duration]="0"
      ><ngt-primitive *args="[model().scene]"
    /></ngts-bounds>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelScene {
  readonly model = input.required<Model>();
  readonly clip = input<string>();

  protected readonly sky = new HemisphereLight('white', '#55504a', 1.3);
  protected readonly lamp = new DirectionalLight('white', 2);

  constructor() {
    injectAnimations(this.model, { clip: this.clip });
    // Over the viewer's left shoulder, so that no side of the model is dark.
    injectBeforeRender(({ camera }) =>
      this.lamp.position.set(-0.4, 0.6, 1).applyQuaternion(camera.quaternion),
    );
  }
}

/** A model on a canvas, above its counts. A canvas with a `sceneGraph` needs no `provideNgtRenderer`. */
@Component({
  selector: 'ngt-model-stage',
  imports: [NgtCanvas, Facts],
  template: `
    <div class="view">
      <ngt-canvas
        frameloop="demand"
        [label]="'3D view of ' + model().name"
        [camera]="{ position: [3, 2, 5], fov: 35 }"
        [sceneGraph]="scene"
        [sceneGraphInputs]="{ model: model(), clip: clip() }"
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
  protected readonly clips = computed(() => this.model().animations.map(({ name }) => name));
  protected readonly clip = linkedSignal(() => (this.store().reducedMotion() ? '' : (this.clips()[0] ?? '')));
}
