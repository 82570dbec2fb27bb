import { NgtRowOf, NgtVirtualList } from 'ngt3d/list';

export const imports: unknown[] = [NgtVirtualList, NgtRowOf];
export const globals = {};
