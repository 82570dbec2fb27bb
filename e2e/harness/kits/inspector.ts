import { NgtBatch } from 'ngt3d/batch';
import { NgtInspector, NgtSceneTree } from 'ngt3d/inspector';

export const imports: unknown[] = [NgtBatch, NgtInspector, NgtSceneTree];
export const globals = {};
