import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { objectUrl } from '../parts/object-url';
import { injectPreview } from '../previewer';
import type { NgtPreviewFile } from '../reading/preview-file';
import { latin1 } from '../reading/source';
import { Session } from '../session';
import { TooLarge } from '../wording';

/** An object URL of an SVG file would run its scripts in the app's origin if it were opened in a tab. */
async function readPicture(file: NgtPreviewFile): Promise<string> {
  const bytes = await file.readAll(file.limits.image);
  const isMarkup = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff\0)?\s*</.test(latin1(bytes, 0, 256));
  if (!isMarkup) return objectUrl(file, bytes, 'application/octet-stream');
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes], { type: 'image/svg+xml' }));
  });
}

@Component({
  selector: 'ngt-image-preview',
  template: `
    @if (copy() ?? source(); as src) {
      <img [src]="src" [alt]="file.name" (error)="recover()" />
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      justify-content: center;
      padding: 12px;
    }
    img {
      max-width: 100%;
      max-height: 100%;
      background: repeating-conic-gradient(var(--_line) 0 25%, transparent 0 50%) 0 0 / 16px 16px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImagePreview {
  protected readonly file = inject(Session).file;
  protected readonly copy = signal<string | undefined>(undefined);
  protected readonly source = injectPreview(async (file) => {
    if ((file.size ?? 0) > file.limits.image) throw new TooLarge('The picture', file.limits.image, file.size);
    return file.url ?? readPicture(file);
  });

  /** An image element does not say why it failed. The fetcher does, or has the credentials that it lacked. */
  protected recover(): void {
    const { file } = this;
    if (!file.url || this.copy())
      file.fail('The picture is damaged, or in a format that this browser cannot decode.');
    else
      readPicture(file).then(
        (url) => this.copy.set(url),
        (cause: unknown) => file.fail(cause),
      );
  }
}
