/* eslint-disable @angular-eslint/no-output-native -- The names are those of the camera controls' outputs. */
import { booleanAttribute, ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { injectBeforeRender, NgtArgs, type NgtCamera, type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart } from 'ngt3d/kit';
import { type Box3, Group, type Object3D, Vector3 } from 'three';
import { extentOf, watchShapes } from '../base/extent';
import { numberOr } from '../base/inputs';
import { OBJECT_TEMPLATE } from '../base/templates';
import { CameraFlight } from './camera-flight';
import { frameBox } from './framing';

/** With `clip`, the user can zoom this many times in or out before the content meets a clipping plane. */
const CLIP_RANGE = 100;

/** Fits the camera to its content, from the side that the camera is on. */
@Component({
  selector: 'ngts-bounds',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsBounds extends NgtPickablePart<Group> {
  readonly object = new Group();

  /** Fits as soon as there is content, and again for another camera. Without it, only `frame()` does. */
  readonly fit = input(true, { transform: booleanAttribute });
  /** Also fits when the canvas is resized, and when a shape comes, goes or gets another geometry. */
  readonly observe = input(false, { transform: booleanAttribute });
  /** Sets the camera's `near` and `far` to suit the content, however small or large that is. */
  readonly clip = input(false, { transform: booleanAttribute });
  /** How many times larger than the content the view is. */
  readonly margin = input(1.2, { transform: numberOr(1.2) });
  /** The seconds that the camera takes. The first fit takes none. */
  readonly duration = input(0.6, { transform: numberOr(0.6) });

  /** The camera sets off to frame this box. */
  readonly start = output<Box3>();
  /** The camera has arrived, or the user has taken it over. */
  readonly end = output<Box3>();

  private readonly flight = new CameraFlight();
  private unclipped: Pick<NgtCamera, 'near' | 'far'> | null = null;

  constructor() {
    super();
    const shapesChanged = watchShapes(this.object);
    const size = computed(() => this.observe() && `${this.store.size.width()} ${this.store.size.height()}`);
    let due: 'jump' | 'fly' | null = null;
    let fitted: NgtCamera | undefined;
    this.track(() => {
      due = null;
      this.checks.positive('margin', this.margin());
      this.checks.notNegative('duration', this.duration());
      size();
      if (this.fit()) due = this.store.camera() === fitted ? 'fly' : 'jump';
    });
    this.track((onCleanup) => {
      const camera = this.store.camera();
      if (this.clip()) onCleanup(() => this.unclip(camera));
    });
    injectBeforeRender(
      ({ camera }) => {
        if (this.fit() && this.observe() && shapesChanged()) due ??= 'fly';
        if (!due || !this.frame(null, due === 'fly' ? this.duration() : 0)) return;
        due = null;
        fitted = camera;
      },
      { priority: -3 },
    );
  }

  /**
   * Brings an object, a box in world coordinates, or else the whole content into view. The result is false,
   * and the camera stays, if there is nothing to see.
   */
  frame(subject?: NgtNullish<NgtRef<Object3D> | Box3>, seconds = this.duration()): boolean {
    const chosen = resolveRef<Object3D | Box3>(subject) ?? this.object;
    const box = 'isBox3' in chosen ? chosen.clone() : extentOf(chosen);
    if (box.isEmpty()) return false;
    if (!Number.isFinite(box.min.distanceTo(box.max)))
      throw this.checks.error('cannot frame content whose size is not finite.');
    const { camera } = this.store.snapshot;
    const { offset } = this.flight.viewpoint(box.getCenter(new Vector3()));
    const viewpoint = frameBox(box, camera, offset, this.checks.positive('margin', this.margin()));
    this.checks.notNegative('duration', seconds);
    if (this.clip()) this.clipAround(camera, viewpoint.offset.length());
    this.send(this.start, box);
    this.flight.fly(viewpoint, seconds, () => this.send(this.end, box));
    return true;
  }

  private clipAround(camera: NgtCamera, distance: number): void {
    this.unclipped ??= { near: camera.near, far: camera.far };
    camera.near = distance / CLIP_RANGE;
    // The rest of the content stays in view when a small part of it is framed.
    camera.far = Math.max(
      distance * CLIP_RANGE,
      distance + extentOf(this.object).getSize(new Vector3()).length(),
    );
    camera.updateProjectionMatrix();
  }

  private unclip(camera: NgtCamera): void {
    Object.assign(camera, this.unclipped).updateProjectionMatrix();
    this.unclipped = null;
  }
}
