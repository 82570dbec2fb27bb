import { DefaultLoadingManager } from 'three';

/** How to ask for a file. */
export interface DownloadOptions {
  signal: AbortSignal;
  headers?: Record<string, string>;
  withCredentials?: boolean;
  /** `total` is 0 when the server does not give it. */
  onBytes?: (url: string, loaded: number, total: number) => void;
}

/** A file, and the media type that it was served with. */
export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  type: string;
}

const WEB_PAGE = /^\s*(<!--[^]*?-->\s*)*<(!doctype html|html|head|body)\b/i;

/** Fetches a file. An error's message is the cause alone, worded to follow the URL. */
export async function download(url: string, options: DownloadOptions): Promise<Download> {
  const { signal, headers, withCredentials, onBytes } = options;
  const credentials = withCredentials ? 'include' : 'same-origin';
  const response = await fetch(DefaultLoadingManager.resolveURL(url), { signal, headers, credentials }).catch(
    because('the request failed: the network is down, or the server does not allow this origin (CORS)'),
  );
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  const bytes = await readBody(response, (loaded, total) => onBytes?.(url, loaded, total)).catch(
    because('it is truncated: the connection broke off'),
  );
  if (bytes.length === 0) throw new Error('the file is empty');
  if (WEB_PAGE.test(textAt(bytes, 0, 1024))) {
    throw new Error('the server sent an HTML page in its place, as many do for a file that is missing');
  }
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

/** For `catch`: puts a cause that a person can act on in place of the browser's. */
export function because(reason: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(reason, { cause });
  };
}

/** For `catch`: says which part of a file failed. */
export function inPart(part: string, advice = ''): (cause: unknown) => never {
  return (cause) => {
    throw new Error(`${part}: ${messageOf(cause)}${advice}`, { cause });
  };
}

/** The text of what was thrown. Draco's worker rejects with a record. */
export function messageOf(cause: unknown): string {
  const { message, error } = Object(cause) as { message?: unknown; error?: unknown };
  return String(message ?? error ?? cause);
}

export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return new TextDecoder().decode(bytes.subarray(start, start + length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Throws if a file has fewer bytes than it says. */
export function expectLength(bytes: Uint8Array, wanted: number): void {
  if (bytes.length < wanted) throw new Error(`it is truncated: ${bytes.length} bytes of ${wanted} or more`);
}
