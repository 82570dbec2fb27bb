import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsGLTF, NgtsHTML, NgtsText } from 'ngt3d/extras';
import type { Texture } from 'three';
import { PICTURES } from './pictures';
import { PushButton } from './push-button';
import { Tour } from './tour';

export const EASEL = 'models/generated/easel.glb';

@Component({
  selector: 'app-exhibit',
  imports: [NGT_ELEMENTS, NgtsGLTF, NgtsHTML, NgtsText, PushButton],
  template: `
    <ngts-gltf [src]="easel" />
    <!-- Its reflection, beneath the floor. -->
    <ngts-gltf [src]="easel" [scale]="[1, -1, 1]">
      <ngt-mesh [position.y]="1.95">
        <ngt-plane-geometry [args]="[1.72, 1.29]" />
        <ngt-mesh-basic-material [map]="texture()" />
      </ngt-mesh>
    </ngts-gltf>

    <ngt-mesh
      #painting
      [position.y]="1.95"
      (click)="$event.stopPropagation(); $event.delta < 3 && tour.goTo(index())"
    >
      <ngt-plane-geometry [args]="[1.72, 1.29]" />
      <ngt-mesh-lambert-material [map]="texture()" [toneMapped]="false" />
    </ngt-mesh>
    <ngt-spot-light
      [target]="painting"
      [position]="[0, 5.2, 3]"
      color="#fff0dc"
      [intensity]="62"
      [angle]="0.36"
      [penumbra]="0.7"
    />

    <ngt-group [position]="[0, 0.74, 0.03]">
      <ngts-text [text]="picture().title" [position.y]="0.135" [fontSize]="0.135" color="#ffe9b8" />
      <ngt-group [position.y]="-0.11">
        <app-push-button
          text="Previous"
          [x]="-0.63"
          [active]="inFront()"
          (pressed)="tour.goTo(index() - 1)"
        />
        <app-push-button text="Info" [x]="0" [active]="inFront()" (pressed)="tour.toggleInfo(index())" />
        <app-push-button text="Next" [x]="0.63" [active]="inFront()" (pressed)="tour.goTo(index() + 1)" />
      </ngt-group>
    </ngt-group>

    @if (inFront()) {
      <ngts-html center [position.y]="3.5" aria-live="polite">
        @if (tour.showsInfo()) {
          <div class="card">{{ picture().story }}</div>
        }
      </ngts-html>
    }
  `,
  styles: `
    .card {
      width: min(21rem, 82vw);
      padding: 0.4rem 0.7rem;
      border: 1px solid #d9a648;
      border-radius: 0.4rem;
      background: #0e2226;
      box-shadow: 0 0.5rem 1.5rem #0009;
      color: #ffe9b8;
      font-size: 0.75rem;
      text-align: center;
      line-height: 1.35;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Exhibit {
  readonly index = input.required<number>();
  readonly texture = input.required<Texture>();

  protected readonly easel = EASEL;
  protected readonly tour = inject(Tour);
  protected readonly picture = computed(() => PICTURES[this.index()]);
  protected readonly inFront = computed(() => this.tour.index() === this.index());
}
