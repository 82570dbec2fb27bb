// What ngt3d's own types have allowed, and angular-three's do not. Each is the reason for a difference in `program.ts`.
import * as ngt from 'angular-three';
import * as THREE from 'three';

declare function take<T>(value: T): void;

export function readonlyTuples(vector: ngt.NgtVector3) {
  take<ngt.NgtVector3>([1, 2, 3] as const);
  take<ngt.NgtQuaternion>([0, 0, 0, 1] as const);
  // An overload of `Array.isArray` that ruled the read-only tuple out of the other branch would break this.
  if (Array.isArray(vector)) take<number[]>(vector);
}

export function properties() {
  take<ngt.NgtThreeElements['ngt-mesh']>({ 'position.x': 1, 'material.color': 'red' });
  take<ngt.NgtThreeElements['ngt-mesh']>({ attach: (parent, child) => take<THREE.Mesh>(child) });
}

export function variables(
  mesh: HTMLElementTagNameMap['ngt-mesh'],
  box: HTMLElementTagNameMap['ngt-box-geometry'],
) {
  take<THREE.Mesh>(mesh.attach(new THREE.Group()));
  take<ngt.NgtElement<THREE.Mesh>>(mesh);
  take<number>(box.parameters.width);
  mesh.addEventListener('attached', ({ parent }) => parent.traverse((object) => take<string>(object.name)));
  mesh.addEventListener('pointerdown', (event) => event.target.setPointerCapture(event.pointerId));
}

export function states(mesh: THREE.Mesh, ref: ngt.NgtNullish<ngt.NgtRef<THREE.Mesh>>) {
  take<ngt.NgtInstanceState | undefined>(ngt.getInstanceState(mesh));
  take<ngt.NgtInstanceState | undefined>(ngt.getInstanceState(null));
  take<ngt.NgtNullish<THREE.Mesh>>(ngt.resolveRef(ref));
}

export function loading() {
  class TextLoader {
    load(url: string, onLoad: (text: string) => void) {
      onLoad(url);
    }
  }
  take<string | undefined>(
    ngt
      .loaderResource<TextLoader, string>(
        () => TextLoader,
        () => 'a',
      )
      .value(),
  );
  take<THREE.CubeTexture | undefined>(
    ngt
      .loaderResource(
        () => THREE.CubeTextureLoader,
        () => ({ sky: ['px', 'nx'] }),
      )
      .value()?.sky,
  );
}
