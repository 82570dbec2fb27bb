import { Refusal, request } from './reading/responses';
import type { NgtFetcher } from './reading/source';

/** What is known of a file, for `onDownload`. */
export interface NgtFileMeta {
  /** Absent when `file` is there. */
  readonly url?: string;
  readonly file?: Blob;
  readonly filename: string;
  readonly size?: number;
  readonly contentType?: string;
  /** The previewer's kind, or `'unsupported'`. */
  readonly kind: string;
}

/** Up to this size, a file from another origin is fetched, since a link to it would open it and not save it. */
const WORTH_FETCHING = 100 * 1024 * 1024;

/** Saves a file. Where it can, it leaves that to the browser, which streams it to disk. */
export async function download(
  { url = '', file, filename, size }: NgtFileMeta,
  fetcher: NgtFetcher | undefined,
  document: Document,
): Promise<void> {
  if (file) return saveBlob(file, filename, document);
  if (fetcher) return saveBlob(await fetchBlob(fetcher, url), filename, document);

  const { protocol, origin, href } = new URL(url, document.baseURI);
  if (!/^(https?|blob|data):$/.test(protocol))
    throw new Error(`A "${protocol}" URL cannot be downloaded without a fetcher.`);
  const foreign = protocol.startsWith('http') && origin !== document.location.origin;
  if (foreign && size !== undefined && size <= WORTH_FETCHING) {
    const blob = await fetchBlob((to, init) => fetch(to, init), url).catch(() => undefined);
    if (blob) return saveBlob(blob, filename, document);
  }
  follow(href, filename, document, foreign);
}

async function fetchBlob(fetcher: NgtFetcher, url: string): Promise<Blob> {
  // A download goes on when the preview moves to another file.
  const response = await request(fetcher, url, { headers: {}, signal: new AbortController().signal });
  if (!response.ok) throw new Refusal(response);
  return response.blob().catch((cause: unknown) => {
    throw new Error('The connection was cut off.', { cause });
  });
}

function saveBlob(blob: Blob, filename: string, document: Document): void {
  // With its own type, the file could run as a page of this origin, or be given another extension.
  const href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  follow(href, filename, document, false);
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
}

function follow(href: string, filename: string, document: Document, newTab: boolean): void {
  const link = Object.assign(document.createElement('a'), {
    href,
    download: filename,
    rel: 'noopener noreferrer',
  });
  if (newTab) link.target = '_blank';
  link.click();
}
