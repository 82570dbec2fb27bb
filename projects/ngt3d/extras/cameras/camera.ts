import { booleanAttribute, Directive, input } from '@angular/core';
import { type NgtCamera, type NgtNullish, type NgtVector3, vector3 } from 'ngt3d';
import type { NgtNumberInput } from 'ngt3d/elements';
import { claimProperty, NgtObjectPart } from 'ngt3d/kit';
import { atDestination } from 'ngt3d/motion';
import { Matrix4, Quaternion } from 'three';
import { makeDefault } from '../base/defaults';

/** A camera in the scene, which has the shape of the canvas and can become the one that it is drawn with. */
@Directive()
export abstract class CameraPart<T extends NgtCamera> extends NgtObjectPart<T> {
  /** Draws the scene with this camera. The earlier one is back when this goes. */
  readonly makeDefault = input(false, { transform: booleanAttribute });
  /** Keeps the projection from following the size of the canvas. */
  readonly manual = input(false, { transform: booleanAttribute });
  /** A point in its parent to face, whenever this or its position changes. */
  readonly lookAt = input<NgtNullish<NgtVector3>>();
  readonly near = input<NgtNumberInput>(0.1);
  readonly far = input<NgtNumberInput>(1000);
  readonly zoom = input<NgtNumberInput>();

  constructor() {
    super();
    const target = vector3(this.lookAt, true);
    this.track((onCleanup) => {
      const point = target();
      if (!point) return;
      this.trackPosition();
      const { position, up } = this.object;
      const facing = atDestination(() => new Matrix4().lookAt(position, point, up));
      const turn = new Quaternion().setFromRotationMatrix(facing);
      onCleanup(claimProperty(this.object, 'quaternion', turn));
    });
    this.track((onCleanup) => {
      if (this.makeDefault()) onCleanup(makeDefault(this.store, 'camera', this.object));
    });
    // The store works out its `viewport` only for another camera or size. A portal's is never written to.
    this.track(() => {
      this.trackPosition();
      this.properties();
      const { camera, viewport, previousRoot } = this.store.snapshot;
      if (camera !== this.object || previousRoot) return;
      this.store.update({ viewport: { ...viewport, ...atDestination(() => viewport.getCurrentViewport()) } });
    });
  }

  protected override properties(): object {
    const { width, height } = this.store.size;
    const shape = this.shapeFor(width() || 1, height() || 1);
    const given = Object.entries(this.givenShape()).filter(([, value]) => value !== undefined);
    return {
      near: this.near(),
      far: this.far(),
      zoom: this.zoom(),
      manual: this.manual() || given.length > 0,
      ...(this.manual() ? {} : shape),
      ...Object.fromEntries(given),
    };
  }

  /** The properties that give the camera the shape of a canvas. */
  protected abstract shapeFor(width: number, height: number): object;

  /** The inputs for those same properties. */
  protected abstract givenShape(): object;

  private trackPosition(): void {
    for (const source of [this.position, this.positionX, this.positionY, this.positionZ]) source();
  }
}
