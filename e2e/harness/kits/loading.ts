import {
  gltfResource,
  injectModelParts,
  injectProgress,
  NgtsGLTF,
  NgtsLoader,
  textureResource,
} from 'ngt3d/extras';

export const imports: unknown[] = [NgtsGLTF, NgtsLoader];
export const globals = { extras: { gltfResource, injectModelParts, injectProgress, textureResource } };
