import { NgtBatch } from 'ngt3d/batch';

export const imports: unknown[] = [NgtBatch];
export const globals = {
  /** For `[gl]`. */
  lazyWebGPU: async (canvas: never) => (await import('ngt3d/webgpu')).webgpu({ antialias: false })(canvas),
};
