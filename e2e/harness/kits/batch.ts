import { NgtBatch, NgtInstances } from 'ngt3d/batch';

export const imports: unknown[] = [NgtBatch, NgtInstances];
export const globals = {
  /** For `[gl]`. */
  lazyWebGPU: async (canvas: never) => (await import('ngt3d/webgpu')).webgpu({ antialias: false })(canvas),
};
