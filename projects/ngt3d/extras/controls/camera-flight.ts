import { DestroyRef, inject } from '@angular/core';
import { injectMotion, injectStore, type NgtCamera, type NgtRenderState } from 'ngt3d';
import { inputOf } from 'ngt3d/kit';
import { MathUtils, Quaternion, Spherical, Vector3 } from 'three';
import { orbitOf } from './orbits';

/** Where a camera is and what it looks at, in world coordinates. */
export interface Viewpoint {
  target: Vector3;
  /** From the target to the camera. */
  offset: Vector3;
  zoom: number;
}

interface Flight {
  camera: NgtCamera;
  from: Viewpoint;
  to: Viewpoint;
  duration: number;
  elapsed: number;
  /** Ends it, wherever it has got to. */
  stop(): void;
}

/** A camera has one flight at a time, whichever part began it. */
const flights = /* @__PURE__ */ new WeakMap<NgtCamera, Flight>();

/** Carries the store's camera, and the target of its controls, from one viewpoint to another. */
export class CameraFlight {
  private readonly store = injectStore();
  private readonly input = inputOf(this.store);
  private flight: Flight | null = null;
  private destroyed = false;

  constructor() {
    // Before the orbit controls, which then hold the camera within their limits.
    injectMotion((state) => this.advance(state), { priority: -2 });
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      this.flight?.stop();
    });
  }

  /** The present viewpoint. Without controls, the target is straight ahead, as far off as `subject` is. */
  viewpoint(subject = new Vector3()): Viewpoint {
    const { camera } = this.store.snapshot;
    const position = camera.getWorldPosition(new Vector3());
    const ahead = camera.getWorldDirection(new Vector3()).multiplyScalar(position.distanceTo(subject) || 1);
    const target = orbitOf(this.store.snapshot)?.target.clone() ?? ahead.add(position);
    return { target, offset: position.sub(target), zoom: camera.zoom };
  }

  /** Sets off. `ended` is called on arrival, or when the user or another flight takes the camera. */
  fly(to: Viewpoint, seconds: number, ended: () => void): void {
    const { camera, reducedMotion, invalidate } = this.store.snapshot;
    const orbit = orbitOf(this.store.snapshot);
    this.flight?.stop();
    flights.get(camera)?.stop();
    const stop = (): void => {
      orbit?.removeEventListener('start', stop);
      flights.delete(camera);
      this.flight = null;
      if (!this.destroyed) ended();
    };
    invalidate();
    if (seconds === 0 || reducedMotion) {
      this.place(camera, to);
      return ended();
    }
    this.flight = { camera, from: this.viewpoint(to.target), to, duration: seconds, elapsed: 0, stop };
    flights.set(camera, this.flight);
    orbit?.addEventListener('start', stop);
  }

  private advance(state: NgtRenderState): boolean {
    const { flight } = this;
    if (!flight) return false;
    const { camera, from, to, duration } = flight;
    const isTakenOver = camera !== state.camera || this.input.isHeld();
    if (!isTakenOver) {
      flight.elapsed += state.step;
      this.place(camera, between(from, to, MathUtils.smoothstep(flight.elapsed, 0, duration), camera.up));
    }
    if (isTakenOver || flight.elapsed >= duration) flight.stop();
    return !!this.flight;
  }

  private place(camera: NgtCamera, { target, offset, zoom }: Viewpoint): void {
    camera.position.addVectors(target, offset);
    camera.parent?.worldToLocal(camera.position);
    camera.lookAt(target);
    camera.zoom = zoom;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    orbitOf(this.store.snapshot)?.target.copy(target);
  }
}

/** Goes around the target and not through it, by the shorter way, with the horizon level. */
function between(from: Viewpoint, to: Viewpoint, share: number, up: Vector3): Viewpoint {
  const upright = new Quaternion().setFromUnitVectors(up, new Vector3(0, 1, 0));
  const [a, b] = [from, to].map(({ offset }) =>
    new Spherical().setFromVector3(offset.clone().applyQuaternion(upright)),
  );
  const turn = MathUtils.euclideanModulo(b.theta - a.theta + Math.PI, 2 * Math.PI) - Math.PI;
  const { lerp } = MathUtils;
  const offset = new Vector3()
    .setFromSphericalCoords(
      lerp(a.radius, b.radius, share),
      lerp(a.phi, b.phi, share),
      a.theta + turn * share,
    )
    .applyQuaternion(upright.invert());
  return {
    target: from.target.clone().lerp(to.target, share),
    offset,
    zoom: lerp(from.zoom, to.zoom, share),
  };
}
