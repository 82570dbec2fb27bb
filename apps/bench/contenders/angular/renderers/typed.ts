import { NgtBatch } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';

export { beforeRender, CANVAS, injectStage, providers } from './ngt3d';
export const ELEMENTS = [NGT_ELEMENTS, NgtBatch];
