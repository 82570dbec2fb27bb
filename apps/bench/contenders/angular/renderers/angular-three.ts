import { extend, injectStore, NgtArgs } from 'angular-three';
import { NgtCanvas, provideNgtRenderer } from 'angular-three/dom';
import type { Stage } from '../../three/stage';
import { CLASSES } from './classes';

export { beforeRender, extend } from 'angular-three';
export const CANVAS = [NgtCanvas];
export const ELEMENTS = [NgtArgs];
export const providers = [provideNgtRenderer()];

export function injectStage(): Stage {
  extend(CLASSES);
  const { gl, scene, camera } = injectStore().snapshot;
  return { gl, scene, camera } as Stage;
}
