import { type DirectionalLight, type Object3D, Scene } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';

/** What is in `root` as a binary glTF file, without the editor's own helpers. */
export async function glbOf(root: Object3D): Promise<ArrayBuffer> {
  const scene = new Scene().add(clone(root));
  const objects: Object3D[] = [];
  scene.traverse((object) => objects.push(object));
  for (const object of objects) {
    if (object.userData['isHelper']) object.removeFromParent();
    if ('target' in object) aim(object as DirectionalLight);
    object.userData = {};
  }
  return (await new GLTFExporter().parseAsync(scene, { binary: true })) as ArrayBuffer;
}

/** In glTF a light has no target: it shines along its own -Z. */
function aim(light: DirectionalLight): void {
  light.lookAt(0, 0, 0);
  light.add(light.target);
  light.target.position.set(0, 0, -1);
}
