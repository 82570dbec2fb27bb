import { NgtRowOf, NgtVirtualList } from 'ngt3d/list';
import { NgtFilePreview } from 'ngt3d/preview';

export const imports: unknown[] = [NgtVirtualList, NgtRowOf, NgtFilePreview];
export const globals = {
  /** For `[gl]`. */
  webgpuOnWebGL: async (canvas: never) => (await import('ngt3d/webgpu')).webgpu({ forceWebGL: true })(canvas),
};
