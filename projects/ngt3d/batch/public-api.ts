export { NgtBatch } from './batch';
export type { NgtUnbatched } from './survey';
export { NgtInstances } from './instances/instances';
export type { NgtItemEvent, NgtItemFocusEvent, NgtItemValues } from './instances/types';
