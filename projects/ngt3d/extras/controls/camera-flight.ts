import { DestroyRef, inject } from '@angular/core';
import { injectMotion, injectStore, type NgtCamera, type NgtRenderState } from 'ngt3d';
import { inputOf } from 'ngt3d/kit';
import { MathUtils, Quaternion, Spherical, Vector3 } from 'three';
import { type Orbit, orbitOf } from './orbits';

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
  stop(hasArrived?: boolean): void;
}

/** A camera has one flight at a time, whichever part began it. */
const flights = /* @__PURE__ */ new WeakMap<NgtCamera, Flight>();

/** Carries the store's camera, and the target of its controls, from one viewpoint to another. */
export class CameraFlight {
  private readonly store = injectStore();
  private readonly input = inputOf(this.store);
  private flight: Flight | null = null;
  private destroyed = false;

  /** `own` gives a camera other than the store's. */
  constructor(private readonly own: () => NgtCamera | undefined = () => undefined) {
    // Before the orbit controls, which then hold the camera within their limits.
    injectMotion((state) => this.advance(state), { priority: -2 });
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      this.flight?.stop();
    });
  }

  private get camera(): NgtCamera {
    return this.own() ?? this.store.snapshot.camera;
  }

  private get orbit(): Orbit | undefined {
    return orbitOf({ camera: this.camera, controls: this.store.snapshot.controls });
  }

  /** The present viewpoint. Without controls, the target is straight ahead, as far off as `subject` is. */
  viewpoint(subject = new Vector3()): Viewpoint {
    const { camera } = this;
    const position = camera.getWorldPosition(new Vector3());
    const ahead = camera.getWorldDirection(new Vector3()).multiplyScalar(position.distanceTo(subject) || 1);
    const target = this.orbit?.target.clone() ?? ahead.add(position);
    return { target, offset: position.sub(target), zoom: camera.zoom };
  }

  /** Sets off. `ended` is called on arrival, or when the user or another flight takes the camera. */
  fly(to: Viewpoint, seconds: number, ended: (hasArrived: boolean) => void): void {
    const { reducedMotion, invalidate } = this.store.snapshot;
    const { camera, orbit } = this;
    this.flight?.stop();
    flights.get(camera)?.stop();
    const interrupt = (): void => stop();
    const stop = (hasArrived = false): void => {
      orbit?.removeEventListener('start', interrupt);
      flights.delete(camera);
      this.flight = null;
      if (!this.destroyed) ended(hasArrived);
    };
    invalidate();
    if (seconds === 0 || reducedMotion) {
      this.place(to);
      return ended(true);
    }
    this.flight = { camera, from: this.viewpoint(to.target), to, duration: seconds, elapsed: 0, stop };
    flights.set(camera, this.flight);
    orbit?.addEventListener('start', interrupt);
  }

  /** Leaves the camera where it has got to, whichever part is flying it. */
  interrupt(): void {
    flights.get(this.camera)?.stop();
  }

  private advance(state: NgtRenderState): boolean {
    const { flight } = this;
    if (!flight) return false;
    const { camera, from, to, duration } = flight;
    const isTakenOver = camera !== this.camera || this.input.isHeld();
    if (!isTakenOver) {
      flight.elapsed += state.step;
      this.place(between(from, to, MathUtils.smoothstep(flight.elapsed, 0, duration), camera.up));
    }
    if (isTakenOver || flight.elapsed >= duration) flight.stop(!isTakenOver);
    return !!this.flight;
  }

  /** Puts the camera there at once. */
  place({ target, offset, zoom }: Viewpoint): void {
    const { camera } = this;
    camera.position.addVectors(target, offset);
    camera.parent?.worldToLocal(camera.position);
    camera.lookAt(target);
    camera.zoom = zoom;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.orbit?.target.copy(target);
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
