import type { NgtPreviewFile } from '../reading/preview-file';

/** A URL for data in memory, which lasts as long as the preview. */
export function objectUrl({ signal }: NgtPreviewFile, data: BlobPart, type = ''): string {
  if (signal.aborted) throw signal.reason;
  const url = URL.createObjectURL(new Blob([data], { type }));
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}
