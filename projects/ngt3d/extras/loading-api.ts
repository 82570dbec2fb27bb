export { NgtsLoader } from './loading/loader';
export { injectProgress, type NgtsProgress } from './loading/progress';

export {
  injectNgtsTextureLoader,
  type NgtsTextureOptions,
  textureResource,
} from './textures/texture-resource';

export { injectAnimations, type NgtsAnimationOptions, type NgtsAnimations } from './models/animations';
export type { NgtsPlayOptions } from './models/clip-player';
export { NgtsGLTF } from './models/gltf';
export {
  gltfResource,
  injectNgtsGLTFLoader,
  type NgtsGLTFOptions,
  type NgtsGLTFResult,
} from './models/gltf-resource';
export type { NgtsModel } from './models/model-copy';
export { injectModelParts, type NgtsPartAddress } from './models/model-parts';
