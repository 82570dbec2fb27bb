import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { NgtArgs, type NgtNullish, type NgtVector3, vector3 } from 'ngt3d';
import { type NgtNumberInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtObjectPart } from 'ngt3d/kit';
import { MathUtils, Vector3 } from 'three';
import { Sky } from 'three/addons/objects/Sky.js';
import { scenery } from '../base/extent';
import { numberOr } from '../base/inputs';
import { OBJECT_TEMPLATE } from '../base/templates';

/** A daylight sky behind the scene, from the position of the sun. */
@Component({
  selector: 'ngts-sky',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsSky extends NgtObjectPart<Sky> {
  readonly object = new Sky();

  /** The sun's height above the horizon, in degrees. */
  readonly elevation = input(20, { transform: numberOr(20) });
  /** The sun's bearing in degrees: 0 is towards -z, and 90 towards +x. */
  readonly azimuth = input(135, { transform: numberOr(135) });
  /** Any point in the direction of the sun, in place of those two. */
  readonly sunPosition = input<NgtNullish<NgtVector3>>();
  /** Haze. */
  readonly turbidity = input<NgtNumberInput>();
  /** How much the air scatters blue light. */
  readonly rayleigh = input<NgtNumberInput>();
  /** How much the haze scatters. */
  readonly mieCoefficient = input<NgtNumberInput>();
  /** How tight the glow around the sun is, from 0 to 1. */
  readonly mieDirectionalG = input<NgtNumberInput>();
  /** From 0 to 1. An older three has no clouds, and ignores it. */
  readonly cloudCoverage = input<NgtNumberInput>(0);

  private readonly givenSun = vector3(this.sunPosition, true);
  /** The direction of the sun, for a light that is to match. */
  readonly sun = computed(() => {
    const [given, { degToRad }] = [this.givenSun(), MathUtils];
    if (given) return given.clone().normalize();
    return new Vector3().setFromSphericalCoords(
      1,
      degToRad(90 - this.elevation()),
      degToRad(180 - this.azimuth()),
    );
  });

  constructor() {
    super();
    const { object } = this;
    const { uniforms } = object.material;
    this.requireWebGL();
    scenery.add(object);
    object.raycast = () => undefined;
    object.frustumCulled = false;
    // Its shader puts it at the far plane, so it only has to be around the camera, and clear of the near one.
    object.onBeforeRender = (_, __, camera) => {
      const side = 1000 * ('near' in camera ? Math.max(Number(camera.near), 1) : 1);
      object.matrixWorld.makeScale(side, side, side).copyPosition(camera.matrixWorld);
    };
    this.own(object.geometry, object.material);
    this.bind(
      () => uniforms,
      () => {
        if (!(this.sun().lengthSq() > 0)) throw this.checks.error('needs a direction for the sun.');
        return {
          'sunPosition.value': this.sun(),
          'turbidity.value': this.turbidity(),
          'rayleigh.value': this.rayleigh(),
          'mieCoefficient.value': this.mieCoefficient(),
          'mieDirectionalG.value': this.mieDirectionalG(),
          'cloudCoverage.value': 'cloudCoverage' in uniforms ? this.cloudCoverage() : undefined,
        };
      },
    );
  }
}
