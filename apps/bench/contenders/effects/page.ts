// What the contenders in effects share: the scene, its size, and the instruments.
import {
  ACESFilmicToneMapping,
  Color,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  SphereGeometry,
  WebGLRenderer,
  type WebGLRendererParameters,
} from 'three';

const query = new URLSearchParams(location.search);
/** A narrow picture takes the same calls and little drawing, so that enough frames can run to warm the code up. */
export const [WIDTH, HEIGHT] = [query.has('narrow') ? 8 : 960, 540];
/** With this, the effects are set so as to reach no pixel. */
export const IS_NEUTRAL = query.has('neutral');

export const camera = new PerspectiveCamera(50, 960 / 540).translateZ(8);
// Otherwise the canvas would fit it to a narrow picture, and draw less of the scene.
Object.assign(camera, { manual: true });
export const scene = new Scene();
scene.background = new Color('#304050');
scene.add(new HemisphereLight('white', 'grey'), new DirectionalLight().translateZ(1));
const ball = new SphereGeometry(0.5, 16, 12);
for (let at = 0; at < 24; at++) {
  const color = new Color().setHSL(at / 24, 0.7, 0.5);
  const looks = [
    {},
    { emissive: color, emissiveIntensity: IS_NEUTRAL ? 0.2 : 5 },
    { transparent: true, opacity: 0.5 },
  ];
  const mesh = new Mesh(ball, new MeshStandardMaterial({ color, ...looks[at % 3] }));
  mesh.position.set(1.4 * (at % 8) - 4.9, 2 * Math.floor(at / 8) - 2, 0);
  scene.add(mesh);
}

export function createRenderer(parameters: WebGLRendererParameters): WebGLRenderer {
  const gl = new WebGLRenderer(parameters);
  gl.setSize(WIDTH, HEIGHT);
  document.body.append(gl.domElement);
  gl.toneMapping = ACESFilmicToneMapping;
  return gl;
}

function pixelsOf(gl: WebGLRenderer, width = WIDTH, height = HEIGHT): Uint8Array {
  const [context, pixels] = [gl.getContext(), new Uint8Array(4 * width * height)];
  context.readPixels(0, 0, width, height, context.RGBA, context.UNSIGNED_BYTE, pixels);
  return pixels;
}

/** Offers a way to draw a frame to the runner. */
export function enter(gl: WebGLRenderer, draw: () => void): void {
  const bench = {
    /** To read a pixel waits for the GPU. */
    frames(count: number): void {
      for (let frame = 0; frame < count; frame++) {
        draw();
        pixelsOf(gl, 1, 1);
      }
    },
    /** The share of the pixels that are more than 2 levels from those of a plain render. */
    shift(): number {
      draw();
      const [shown, plain] = [pixelsOf(gl), createRenderer({ antialias: true })];
      plain.render(scene, camera);
      const wanted = pixelsOf(plain);
      let count = 0;
      for (let at = 0; at < shown.length; at += 4)
        count += +[0, 1, 2].some((channel) => Math.abs(shown[at + channel] - wanted[at + channel]) > 2);
      return count / (WIDTH * HEIGHT);
    },
  };
  Object.assign(window, { bench });
}
