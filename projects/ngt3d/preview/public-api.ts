export type { NgtFileMeta } from './download';
export { NgtFilePreview } from './file-preview';
export type { NgtPreviewLimits } from './limits';
export { injectPreview, type NgtPreviewer, providePreviewers } from './previewer';
export type { NgtPreviewFile } from './reading/preview-file';
export type { NgtFetcher } from './reading/source';
export type { NgtPreviewState } from './session';
