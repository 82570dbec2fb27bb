import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { injectBeforeRender, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { injectAnimations, NgtsBounds, NgtsEnvironment, NgtsOrbitControls } from 'ngt3d/extras';
import { BufferGeometry, DirectionalLight, HemisphereLight, Points, PointsMaterial } from 'three';
import { Session } from '../session';
import { type Look, lookOf } from './first-look';
import { MADE_OPAQUE, makeOpaque, markVertices } from './mending';
import { disposeWith, type Model } from './model';

/** A clip may begin with nothing in view. This many of its frames are looked at. */
const MOST_LOOKS = 30;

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
    <ngt-primitive *args="[model().scene]" />
    <ngts-bounds clip observe [margin]="1.15" [duration]="0" (start)="framed = true">
      <ngt-primitive *args="[corners()]" />
    </ngts-bounds>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelScene {
  readonly model = input.required<Model>();
  readonly clip = input<string>();
  /** Is told how the model came out. */
  readonly onLook = input.required<(look: Look) => void>();

  protected readonly sky = new HemisphereLight('white', '#55504a', 1.3);
  protected readonly lamp = new DirectionalLight('white', 2);
  /** Two points that are framed in place of the model, and not drawn. */
  protected readonly corners = computed(() => {
    const { min, max } = this.#frame();
    // Far from the origin, the 32 bits of a geometry would lose the size.
    const points = new Points(
      new BufferGeometry().setFromPoints([min.clone().sub(min), max.clone().sub(min)]),
      this.#undrawn,
    );
    points.position.copy(min);
    return points;
  });
  protected framed = false;

  readonly #file = inject(Session).file;
  readonly #frame = computed(() => this.model().frames[this.clip() ? 'playing' : 'rest']);
  readonly #undrawn = new PointsMaterial({ visible: false });
  #looksLeft = MOST_LOOKS;

  constructor() {
    injectAnimations(this.model, { clip: this.clip });
    // Over the viewer's left shoulder, so that no side of the model is dark.
    injectBeforeRender(({ camera }) =>
      this.lamp.position.set(-0.4, 0.6, 1).applyQuaternion(camera.quaternion),
    );
    injectBeforeRender(
      ({ gl: { domElement: canvas }, scene, invalidate }) => {
        const lit = !this.model().physical || scene.environment;
        if (!this.#looksLeft || !this.framed || !lit || Math.min(canvas.width, canvas.height) < 16) return;
        const look = lookOf(canvas);
        this.#looksLeft = look === 'unseen' ? this.#looksLeft - 1 : 0;
        if (look !== 'unseen') return this.onLook()(look);
        if (!this.model().animations.length) this.#bringOut();
        invalidate();
      },
      { phase: 'after' },
    );
  }

  /** Tries the next remedy for a picture with nothing in it. */
  #bringOut(): void {
    const { scene } = this.model();
    if (makeOpaque(scene)) return this.#file.note(MADE_OPAQUE);
    disposeWith(this.#file.signal, markVertices(scene));
    this.#file.note('It covers hardly a pixel, so its vertices are marked with dots.');
    this.#looksLeft = 0;
  }
}
