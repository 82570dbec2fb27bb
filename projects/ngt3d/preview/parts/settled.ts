import { effect, type Injector, type Resource } from '@angular/core';
import type { NgtPreviewFile } from '../reading/preview-file';

/** Waits for a resource of the extras, which is made only if the preview is still there. */
export function settled<T>(
  file: NgtPreviewFile,
  injector: Injector,
  make: () => Resource<T | undefined>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (file.signal.aborted) throw file.signal.reason;
    const asset = make();
    effect(
      () => {
        const error = asset.error();
        // The outer error names an object URL, which means nothing to the user.
        if (error) reject(error.cause ?? error);
        else if (asset.hasValue()) resolve(asset.value() as T);
      },
      { injector },
    );
  });
}
