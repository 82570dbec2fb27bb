import { extend, injectStore, NgtArgs, NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { NgtBatch } from 'ngt3d/batch';
import type { Stage } from '../../three/stage';
import { CLASSES } from './classes';

export { beforeRender, extend } from 'ngt3d';
export const CANVAS = [NgtCanvas];
export const ELEMENTS = [NgtArgs, NgtBatch];
export const providers = [provideNgtRenderer()];

export function injectStage(): Stage {
  extend(CLASSES);
  const { gl, scene, camera } = injectStore().snapshot;
  return { gl, scene, camera } as Stage;
}
