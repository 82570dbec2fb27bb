import { NgtRowOf, NgtVirtualList } from 'ngt3d/list';
import { NgtFilePreview } from 'ngt3d/preview';

export const imports: unknown[] = [NgtVirtualList, NgtRowOf, NgtFilePreview];
export const globals = {};
