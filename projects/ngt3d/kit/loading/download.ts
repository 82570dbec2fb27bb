import { type ɵLease, ɵshareDownload } from 'ngt3d';
import { DefaultLoadingManager } from 'three';

/** A file, and the media type that it was served with. */
export interface NgtDownload {
  bytes: Uint8Array<ArrayBuffer>;
  type: string;
}

/** How to ask for a file. */
export interface DownloadOptions {
  headers?: Record<string, string>;
  withCredentials?: boolean;
  /** The file is aborted when this ends. */
  lease: ɵLease;
  /** Whether other ways of loading may have the same bytes, for as long as the lease lasts. */
  shared: boolean;
  /** `total` is 0 when the server does not give it. */
  onBytes(loaded: number, total: number): void;
}

const WEB_PAGE = /^\s*(<!--[^]*?-->\s*)*<(!doctype html|html|head|body)\b/i;

/** Fetches a file. An error's message is the cause alone, worded to follow the URL. */
export async function download(given: string, options: DownloadOptions): Promise<NgtDownload> {
  const { headers, withCredentials, lease, shared, onBytes } = options;
  const url = DefaultLoadingManager.resolveURL(given);
  const credentials = withCredentials ? 'include' : 'same-origin';
  const load = (tell?: DownloadOptions['onBytes']): Promise<NgtDownload> =>
    request(url, { signal: lease.ended, headers, credentials }, (loaded, total) => {
      onBytes(loaded, total);
      tell?.(loaded, total);
    });
  const file = await (shared
    ? ɵshareDownload(
        lease,
        { url, headers: new Headers(headers), credentials },
        { load, toBlob, fromBlob, onBytes },
      )
    : load());
  if (file.bytes.length === 0) throw new Error('the file is empty');
  if (WEB_PAGE.test(new TextDecoder().decode(file.bytes.subarray(0, 1024)))) {
    throw new Error('the server sent an HTML page in its place, as many do for a file that is missing');
  }
  return file;
}

/** A copy, which a browser keeps out of the page's heap, and which no decoder's worker can take away. */
function toBlob({ bytes, type }: NgtDownload): Blob {
  return new Blob([bytes], { type });
}

async function fromBlob(blob: Blob): Promise<NgtDownload> {
  return { bytes: new Uint8Array(await blob.arrayBuffer()), type: blob.type };
}

async function request(
  url: string,
  init: RequestInit,
  onBytes: DownloadOptions['onBytes'],
): Promise<NgtDownload> {
  let problem = 'the request failed: the network is down, or the server does not allow this origin (CORS)';
  const fail = (cause: unknown): never => {
    throw new Error(problem, { cause });
  };
  const response = await fetch(url, init).catch(fail);
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  problem = 'it is truncated: the connection broke off';
  const bytes = await readBody(response, onBytes).catch(fail);
  return { bytes, type: response.headers.get('content-type') ?? '' };
}

async function readBody(
  response: Response,
  onBytes: (loaded: number, total: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  // The length of a compressed response is not that of the file.
  const total = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onBytes((length += next.value.length), total);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
