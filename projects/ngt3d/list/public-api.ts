export { virtualList } from './headless';
export type { NgtItemStyle, NgtListAlign, NgtListRange, VirtualList, VirtualListOptions } from './options';
export { NgtRowOf, type NgtRowContext } from './row-template';
export type { NgtRowAttributes } from './roles';
export { NgtVirtualList } from './virtual-list';
