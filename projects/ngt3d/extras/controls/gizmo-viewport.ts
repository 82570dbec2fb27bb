/* eslint-disable @angular-eslint/no-output-native -- The names are those of the camera controls' outputs. */
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  output,
  viewChildren,
} from '@angular/core';
import { injectBeforeRender } from 'ngt3d';
import { NgtPart, provideOverlay, showOverCanvas } from 'ngt3d/kit';
import { Quaternion, Vector3 } from 'three';
import { numberOr } from '../base/inputs';
import { CameraFlight } from './camera-flight';

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;
const BUTTON_SIZE = 24;
/** From straight above, a camera has no way to tell which way to face; this tilt gives it one. */
const TILT = 1e-4;

type Triple = readonly [x: string, y: string, z: string];

/** Shows the world's axes in a corner of the canvas. Each end is a button that turns the camera to that side. */
@Component({
  selector: 'ngts-gizmo-viewport',
  template: `
    @for (tip of tips(); track $index) {
      <div #arm class="arm" [class.negative]="tip.negative" [style.--color]="tip.color">
        <button type="button" [attr.aria-label]="viewLabel() + ' ' + tip.name" (click)="viewFrom(tip.axis)">
          {{ tip.name }}
        </button>
      </div>
    }
  `,
  styles: `
    :host {
      position: absolute;
      z-index: 2147483647;
      border-radius: 50%;
    }
    :host(:hover),
    :host(:focus-within) {
      background: #8882;
    }
    .arm {
      position: absolute;
      top: 50%;
      left: 50%;
    }
    .arm:not(.negative)::before {
      content: '';
      position: absolute;
      top: -1px;
      width: var(--length);
      border-top: 2px solid var(--color);
      transform: rotate(var(--angle));
      transform-origin: left;
    }
    button {
      all: initial;
      position: absolute;
      box-sizing: border-box;
      width: 24px;
      height: 24px;
      margin: -12px;
      border: 2px solid var(--color);
      border-radius: 50%;
      background: var(--color);
      color: black;
      font:
        600 11px / 20px system-ui,
        sans-serif;
      text-align: center;
      white-space: nowrap;
      cursor: pointer;
      transform: translate(var(--x), var(--y));
    }
    .negative button {
      background: color-mix(in srgb, var(--color) 25%, black);
      color: white;
    }
    button:hover {
      border-color: white;
    }
    button:focus-visible {
      outline: 3px solid var(--ngt-focus-color, #0b57d0);
      box-shadow: 0 0 0 5px white;
    }
    .arm:focus-within {
      z-index: 1000 !important;
    }
  `,
  host: { role: 'group', '[attr.aria-label]': 'label()', '[style]': 'box()' },
  providers: [provideOverlay()],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsGizmoViewport extends NgtPart {
  /** The corner of the canvas. */
  readonly alignment = input<(typeof CORNERS)[number]>('bottom-right');
  /** Its distance from the edges, in CSS pixels. */
  readonly margin = input(12, { transform: numberOr(12) });
  /** Its width and height, in CSS pixels. */
  readonly size = input(104, { transform: numberOr(104) });
  /** CSS colours for the three axes. */
  readonly axisColors = input<Triple>(['#ff6b7a', '#8fd14f', '#5aa9ff']);
  /** The names of the three axes. */
  readonly labels = input<Triple>(['X', 'Y', 'Z']);
  /** Its name for assistive technology. */
  readonly label = input('Orientation');
  /** What comes before the axis in the name of each button. */
  readonly viewLabel = input('View from');
  /** The seconds that the camera takes to turn. */
  readonly duration = input(0.4, { transform: numberOr(0.4) });

  /** The camera sets off for this side of its target. */
  readonly start = output<Vector3>();
  /** The camera has arrived, or the user has taken it over. */
  readonly end = output<Vector3>();

  protected readonly tips = computed(() =>
    [0, 1, 2].flatMap((index) =>
      [1, -1].map((sign) => ({
        axis: new Vector3().setComponent(index, sign),
        negative: sign < 0,
        name: (sign < 0 ? '−' : '') + this.labels()[index],
        color: this.axisColors()[index],
      })),
    ),
  );
  protected readonly box = computed(() => {
    const [vertical, horizontal] = this.alignment().split('-');
    const [margin, size] = [`${this.margin()}px`, `${this.size()}px`];
    return { [vertical]: margin, [horizontal]: margin, width: size, height: size };
  });
  private readonly arms = viewChildren<ElementRef<HTMLElement>>('arm');
  private readonly flight = new CameraFlight();
  /** Null while an input is wrong. */
  private onFrame: (() => void) | null = null;

  constructor() {
    super();
    showOverCanvas();
    this.track((onCleanup) => {
      this.checks.oneOf('alignment', this.alignment(), CORNERS);
      const reach = (this.checks.positive('size', this.size()) - BUTTON_SIZE) / 2;
      const draw = (): void => this.draw(reach);
      this.onFrame = draw;
      onCleanup(() => (this.onFrame = null));
    });
    // After the frame, so that it never lags behind the picture.
    injectBeforeRender(() => this.onFrame?.(), { phase: 'after' });
  }

  /** Turns the camera to this side of its target; if it is there already, to the opposite side. */
  viewFrom(direction: Vector3): void {
    const viewpoint = this.flight.viewpoint();
    const side = direction.clone().normalize();
    if (viewpoint.offset.angleTo(side) < 10 * TILT) side.negate();
    const { up } = this.store.snapshot.camera;
    const offset = side.clone();
    if (Math.abs(side.dot(up)) > 1 - TILT)
      offset.add(up.z ? new Vector3(0, -TILT, 0) : new Vector3(0, 0, TILT));
    offset.setLength(viewpoint.offset.length());
    const seconds = this.checks.notNegative('duration', this.duration());
    this.send(this.start, side);
    this.flight.fly({ ...viewpoint, offset }, seconds, () => this.send(this.end, side));
  }

  private draw(reach: number): void {
    const toView = this.store.snapshot.camera.getWorldQuaternion(new Quaternion()).invert();
    this.arms().forEach(({ nativeElement: { style } }, index) => {
      const { x, y, z } = this.tips()[index].axis.clone().applyQuaternion(toView);
      style.setProperty('--x', `${(x * reach).toFixed(2)}px`);
      style.setProperty('--y', `${(-y * reach).toFixed(2)}px`);
      style.setProperty('--length', `${(Math.hypot(x, y) * reach).toFixed(2)}px`);
      style.setProperty('--angle', `${Math.atan2(-y, x).toFixed(4)}rad`);
      style.zIndex = String(Math.round((z + 1) * 100));
    });
  }
}
