// three's own passes.
import { HalfFloatType, Vector2, WebGLRenderTarget } from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { HueSaturationShader } from 'three/addons/shaders/HueSaturationShader.js';
import { VignetteShader } from 'three/addons/shaders/VignetteShader.js';
import { camera, createRenderer, enter, HEIGHT, IS_NEUTRAL, scene, WIDTH } from './page';

const gl = createRenderer({ antialias: false });
const composer = new EffectComposer(
  gl,
  new WebGLRenderTarget(WIDTH, HEIGHT, { type: HalfFloatType, samples: 4 }),
);
const [grade, vignette] = [new ShaderPass(HueSaturationShader), new ShaderPass(VignetteShader)];
grade.uniforms['saturation'].value = IS_NEUTRAL ? 0 : 0.1;
vignette.uniforms['offset'].value = IS_NEUTRAL ? 0 : 1;
const bloom = new UnrealBloomPass(new Vector2(WIDTH, HEIGHT), 0.5, 0.4, IS_NEUTRAL ? 100 : 1);
for (const pass of [new RenderPass(scene, camera), bloom, new OutputPass(), grade, vignette])
  composer.addPass(pass);
enter(gl, () => composer.render(1 / 60));
