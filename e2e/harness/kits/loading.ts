import {
  gltfResource,
  injectAnimations,
  injectModelParts,
  NgtsGLTF,
  NgtsLoader,
  textureResource,
} from 'ngt3d/extras';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

export const imports: unknown[] = [NgtsGLTF, NgtsLoader];
export const globals = {
  loading: { GLTFLoader, gltfResource, injectAnimations, injectModelParts, textureResource },
};
