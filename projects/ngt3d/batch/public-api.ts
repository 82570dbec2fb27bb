export { NgtBatch } from './batch';
export type { NgtUnbatched } from './survey';
