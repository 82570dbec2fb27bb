import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs, type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { type Object3D, type Texture, Vector2, Vector3, type Vector3Like } from 'three';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';
import { BLEND, DEFOCUS, GATHER, MEASURE } from './lens-shaders';

/** What is sharp: a distance from the camera, a point in the world, or an object, which is followed. */
export type NgtpFocus =
  number | `${number}` | readonly [x: number, y: number, z: number] | Vector3Like | NgtRef<Object3D>;

interface Settings {
  focus: number | Vector3Like | Object3D | undefined;
  range: number | undefined;
  blur: number;
}

/** Blurs what is nearer or farther than the focus, as a lens does. */
@Component({
  selector: 'ngtp-depth-of-field',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpDepthOfField extends NgtpEffectBase<Settings> {
  /** What is sharp. By default the target of the controls, or else the origin. */
  readonly focus = input<NgtNullish<NgtpFocus>>();
  /** The depth of the sharp zone, in the units of the scene. By default, a third of the distance to the focus. */
  readonly range = input(undefined, { transform: numberOr(undefined) });
  /** The radius of the greatest blur, in CSS pixels. */
  readonly blur = input(8, { transform: numberOr(8) });

  protected readonly gliding: DialInputs = {
    focus: () => distanceIn(this.focus()),
    range: this.range,
    blur: this.blur,
  };
  protected readonly step: Step = {
    shader: this.shader(DEFOCUS + BLEND),
    readsPicture: true,
    needsDepth: true,
    light: 'keeps',
  };
  private readonly measure = this.shader(DEFOCUS + MEASURE);
  private readonly gather = this.shader(GATHER);

  protected read(): Settings {
    const range = this.range();
    return {
      focus: this.readFocus(),
      range: range === undefined ? range : this.positive('range', range),
      blur: this.within('blur', this.blur(), 0),
    };
  }

  protected shows({ blur }: Settings): boolean {
    return blur > 0;
  }

  protected prepare(settings: Settings, frame: Frame, picture: Texture): void {
    const { painter, width, height } = frame;
    const [blurs, blurred, covers] = [2, 2, 4].map((step, name) =>
      this.targets.get(name, { width: width / step, height: height / step, isWide: true }),
    );
    const focus = this.distanceTo(settings.focus, frame);
    const lens = {
      distances: frame.distances(),
      focus,
      range: settings.range ?? Math.max(Math.abs(focus) / 3, 1e-6),
    };
    const [pixels, texel] = [settings.blur * frame.pixelRatio, new Vector2(1 / width, 1 / height)];
    painter.paint([this.measure.set({ ...lens, texel })], blurs);
    const grid = new Vector2(blurs.width, blurs.height);
    this.gather.set({ picture, grid, blurs: blurs.texture, reach: texel.clone().multiplyScalar(pixels) });
    painter.paint([this.gather.set({ isCover: 0 })], blurred);
    painter.paint([this.gather.set({ isCover: 1 })], covers);
    this.step.shader.set({
      ...lens,
      blurs: blurs.texture,
      grid,
      blurred: blurred.texture,
      covers: covers.texture,
      texel,
      pixels,
    });
  }

  private readFocus(): Settings['focus'] {
    const focus: unknown = resolveRef(this.focus()) ?? undefined;
    if (typeof focus !== 'object')
      return focus === undefined ? focus : this.within('focus', Number(focus), 0);
    const object = (focus as { object?: Object3D }).object ?? focus;
    if ((object as Object3D).isObject3D) return object as Object3D;
    const point = Array.isArray(focus) ? new Vector3().fromArray(focus) : (focus as Vector3Like);
    if ([point.x, point.y, point.z].every(Number.isFinite)) return point;
    throw this.checks.error('needs a distance, a point or an object for focus.');
  }

  private distanceTo(focus: Settings['focus'], { camera }: Frame): number {
    if (typeof focus === 'number') return focus;
    const { target } = (this.store.snapshot.controls ?? {}) as { target?: Vector3 };
    const point = new Vector3();
    if (focus && 'isObject3D' in focus) focus.getWorldPosition(point);
    else point.copy(focus ?? (target?.isVector3 ? target : point));
    return -point.applyMatrix4(camera.matrixWorldInverse).z;
  }
}

function distanceIn(focus: unknown): number | undefined {
  return typeof focus === 'number' || typeof focus === 'string' ? Number(focus) : undefined;
}
