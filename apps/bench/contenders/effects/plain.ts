import { camera, createRenderer, enter, scene } from './page';

const gl = createRenderer({ antialias: true });
enter(gl, () => gl.render(scene, camera));
