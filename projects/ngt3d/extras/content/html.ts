import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  input,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { injectBeforeRender, NgtArgs, type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtObjectPart, provideOverlay, showOverCanvas } from 'ngt3d/kit';
import { Group, MathUtils, type Object3D } from 'three';
import { numberOr } from '../base/inputs';
import { isOccluded, type Pin, pinOf, planeTransform, uprightTransform } from './pinning';

type Occluders = readonly NgtNullish<NgtRef<NgtNullish<Object3D>>>[];

const PIXELS_PER_UNIT = 100;
const Z_LEVELS = 1e9;

function toOccluders(value: boolean | '' | 'true' | 'false' | Occluders): boolean | Occluders {
  return typeof value === 'object' && value ? value : booleanAttribute(value);
}

/** Shows its content, which is ordinary Angular DOM, over the canvas at a point of the scene. */
@Component({
  selector: 'ngts-html',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[object]" /><ng-content />',
  // `:where` has no specificity, so any rule of the app's wins.
  styles: `
    :where(ngts-html) {
      position: absolute;
      top: 0;
      left: 0;
      width: max-content;
      transform-origin: 0 0;
      pointer-events: auto;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  providers: [provideOverlay()],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsHTML extends NgtObjectPart<Group> {
  readonly object = new Group();

  /** Puts its middle at the point, and not its top left corner. */
  readonly center = input(false, { transform: booleanAttribute });
  /** Hides it while a mesh is in front of the point: any in the scene, or one in a list of objects. */
  readonly occlude = input(false, { transform: toOccluders });
  /** Lays it in its own XY plane, so that it turns and is foreshortened as a mesh would be. */
  readonly transform = input(false, { transform: booleanAttribute });
  /** Gives it a size in the world: this many CSS pixels are one unit. With `transform`, 100 unless given. */
  readonly pixelsPerUnit = input(undefined, { transform: numberOr(undefined) });

  /** A mesh has come in front of the point, or the last has gone. */
  readonly occluded = output<boolean>();

  private readonly style = showOverCanvas().style;
  private wasOccluded = false;
  /** Null while an input is wrong. */
  private onFrame: (() => void) | null = null;

  constructor() {
    super();
    this.style.visibility = 'hidden';
    this.track((onCleanup) => {
      const [pixels, flat, centred, occlude] = [
        this.pixelsPerUnit(),
        this.transform(),
        this.center(),
        this.occlude(),
      ];
      if (pixels !== undefined) this.checks.positive('pixelsPerUnit', pixels);
      const place = (): void => {
        const { scene, camera, size } = this.store.snapshot;
        const pin = pinOf(this.object, scene, camera);
        const shows = pin && !this.checkOcclusion(pin, occlude);
        this.style.visibility = shows ? '' : 'hidden';
        if (!shows) return;
        const transform = flat
          ? planeTransform(this.object, camera, size, pixels ?? PIXELS_PER_UNIT)
          : uprightTransform(pin, camera, size, pixels);
        this.style.transform = centred ? `${transform} translate(-50%, -50%)` : transform;
        this.style.zIndex = String(
          Math.round(MathUtils.mapLinear(pin.depth, camera.near, camera.far, Z_LEVELS, 0)),
        );
      };
      this.onFrame = place;
      onCleanup(() => (this.onFrame = null));
    });
    // After the frame, so that it never lags behind the picture.
    injectBeforeRender(() => this.onFrame?.(), { phase: 'after' });
  }

  private checkOcclusion(pin: Pin, occlude: boolean | Occluders): boolean {
    const { scene, camera } = this.store.snapshot;
    const listed = occlude === true ? [scene] : occlude || [];
    const occluders = listed.flatMap((each) => resolveRef(each) ?? []);
    const occluded = occluders.length > 0 && isOccluded(pin, camera, occluders);
    if (occluded !== this.wasOccluded) this.send(this.occluded, (this.wasOccluded = occluded));
    return occluded;
  }
}
