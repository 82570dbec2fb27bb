import { PerspectiveCamera, Scene, WebGLRenderer } from 'three';

export interface Stage {
  gl: WebGLRenderer;
  scene: Scene;
  camera: PerspectiveCamera;
}

/** A canvas in `host` that draws on every frame. */
export function createStage(host: HTMLElement, beforeFrame: () => void): Stage {
  const gl = new WebGLRenderer({ antialias: true, alpha: true });
  const [scene, camera] = [new Scene(), new PerspectiveCamera(75)];
  camera.position.z = 5;
  gl.setSize(200, 200);
  host.append(gl.domElement);
  gl.setAnimationLoop(() => {
    beforeFrame();
    gl.render(scene, camera);
  });
  return { gl, scene, camera };
}
