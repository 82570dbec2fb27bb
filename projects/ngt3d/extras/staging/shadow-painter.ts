import {
  type Camera,
  MeshDepthMaterial,
  type Object3D,
  OrthographicCamera,
  type Scene,
  ShaderMaterial,
  UniformsUtils,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import { HorizontalBlurShader } from 'three/addons/shaders/HorizontalBlurShader.js';
import { VerticalBlurShader } from 'three/addons/shaders/VerticalBlurShader.js';
import { drawOffscreen } from '../base/offscreen';
import { isSolid } from '../base/solids';

/** What stands exactly on the ground must not be lost to rounding; this share of `far` below it counts too. */
const SINK = 0.02;
/** three's blur reaches this many steps to each side. */
const BLUR_TAPS = 4;

/** In local units, but for `far`, which is in those of the world. */
export interface ShadowShape {
  width: number;
  depth: number;
  far: number;
  blur: number;
}

/** Looks up from the ground, and paints how near the scene comes to each point: white where it touches. */
export class ShadowPainter {
  readonly target = new WebGLRenderTarget();
  private readonly spare = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly camera = new OrthographicCamera();
  private readonly nearness = new MeshDepthMaterial();
  private readonly blurs = [HorizontalBlurShader, VerticalBlurShader].map(
    (shader) =>
      new ShaderMaterial({ ...shader, uniforms: UniformsUtils.clone(shader.uniforms), depthTest: false }),
  );
  private readonly quad = new FullScreenQuad();

  setResolution(pixels: number): void {
    this.target.setSize(pixels, pixels);
    this.spare.setSize(pixels, pixels);
  }

  /** The texture's u runs along the ground's x, and its v along z. */
  paint(gl: WebGLRenderer, scene: Scene, viewer: Camera, ground: Object3D, shape: ShadowShape): void {
    this.aim(ground, shape);
    this.camera.layers.mask = viewer.layers.mask;
    drawOffscreen(gl, () => {
      gl.setRenderTarget(this.target);
      this.drawSolids(gl, scene);
      // The second, finer round smooths the steps that a wide first one leaves.
      for (const share of shape.blur > 0 ? [1, 0.35] : []) this.blur(gl, shape, share);
    });
  }

  dispose(): void {
    for (const resource of [this.target, this.spare, this.nearness, this.quad, ...this.blurs])
      resource.dispose();
  }

  private aim(ground: Object3D, { width, depth, far }: ShadowShape): void {
    const { camera } = this;
    const scale = new Vector3();
    ground.matrixWorld.decompose(camera.position, camera.quaternion, scale);
    const [right, top] = [(width * scale.x) / 2, (depth * scale.z) / 2];
    Object.assign(camera, { left: -right, right, bottom: -top, top, near: -far * SINK, far });
    camera.rotateX(Math.PI / 2).updateProjectionMatrix();
  }

  private drawSolids(gl: WebGLRenderer, scene: Scene): void {
    const { background, overrideMaterial, matrixWorldAutoUpdate } = scene;
    // Unlike `visible`, layers leave the children alone. Without its lights, the scene draws no shadow maps.
    const masks = new Map<Object3D, number>();
    scene.traverseVisible((object) => isSolid(object) || masks.set(object, object.layers.mask));
    try {
      for (const object of masks.keys()) object.layers.disableAll();
      Object.assign(scene, {
        background: null,
        overrideMaterial: this.nearness,
        matrixWorldAutoUpdate: false,
      });
      gl.render(scene, this.camera);
    } finally {
      Object.assign(scene, { background, overrideMaterial, matrixWorldAutoUpdate });
      for (const [object, mask] of masks) object.layers.mask = mask;
    }
  }

  private blur(gl: WebGLRenderer, { width, depth, blur }: ShadowShape, share: number): void {
    const step = (blur * share) / BLUR_TAPS;
    const [across, along] = this.blurs;
    across.uniforms['h'].value = step / width;
    along.uniforms['v'].value = step / depth;
    for (const [material, from, to] of [
      [across, this.target, this.spare],
      [along, this.spare, this.target],
    ] as const) {
      material.uniforms['tDiffuse'].value = from.texture;
      this.quad.material = material;
      gl.setRenderTarget(to);
      this.quad.render(gl);
    }
  }
}
