import { Object3D } from 'three';

/** A UUID. `MathUtils` would bring all its functions along, and `crypto.randomUUID` needs a secure page. */
export function createId(): string {
  return new Object3D().uuid;
}
