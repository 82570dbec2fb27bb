// Set up as its manual advises, with four samples as the others have.
import {
  BloomEffect,
  BrightnessContrastEffect,
  EffectComposer,
  EffectPass,
  HueSaturationEffect,
  RenderPass,
  ToneMappingEffect,
  ToneMappingMode,
  VignetteEffect,
} from 'postprocessing';
import { HalfFloatType, NoToneMapping } from 'three';
import { camera, createRenderer, enter, IS_NEUTRAL, scene } from './page';

const amount = IS_NEUTRAL ? 0 : 1;
const gl = createRenderer({ antialias: false, depth: false, stencil: false });
gl.toneMapping = NoToneMapping;
const composer = new EffectComposer(gl, { frameBufferType: HalfFloatType, multisampling: 4 });
composer.addPass(new RenderPass(scene, camera));
composer.addPass(
  new EffectPass(
    camera,
    new BloomEffect({ mipmapBlur: true, luminanceThreshold: IS_NEUTRAL ? 100 : 1 }),
    new ToneMappingEffect({ mode: ToneMappingMode.ACES_FILMIC }),
    new HueSaturationEffect({ saturation: 0.1 * amount }),
    new BrightnessContrastEffect({ contrast: 0.1 * amount }),
    new VignetteEffect({ darkness: 0.5 * amount, offset: 0.5 * amount }),
  ),
);
enter(gl, () => composer.render(1 / 60));
