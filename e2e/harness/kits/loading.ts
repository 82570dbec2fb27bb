import {
  gltfResource,
  injectAnimations,
  injectModelParts,
  NgtsGLTF,
  NgtsLoader,
  textureResource,
} from 'ngt3d/extras';

export const imports: unknown[] = [NgtsGLTF, NgtsLoader];
export const globals = { loading: { gltfResource, injectAnimations, injectModelParts, textureResource } };
