import { BoxGeometry, Mesh, MeshNormalMaterial } from 'three';
import { createStage } from './stage';

/** The spinning cube by hand. With a framework around it, it is what a renderer's size is counted from. */
export function spinCube(host: HTMLElement): void {
  const cube = new Mesh(new BoxGeometry(), new MeshNormalMaterial());
  createStage(host, () => (cube.rotation.y += 0.01)).scene.add(cube);
}
