// Two ways of loading make two objects, each by its own rules of ownership, out of one download.
import type { Texture } from 'three';
import type { Lease } from './lease';

/** A larger file is not kept beside what was made from it, and is fetched again for another way of loading. */
const LARGEST_KEPT = 32 * 2 ** 20;

/** Gives what `take` makes of the file that another has or is getting; failing that, loads it and offers it. */
async function loadOnce<T, File>(
  lease: Lease,
  key: string,
  load: () => Promise<T>,
  offer: (loaded: T) => File | Promise<File> | null,
  take: (file: File) => T | Promise<T>,
): Promise<T> {
  let own: Promise<T> | undefined;
  const offered = async (): Promise<File> =>
    (await offer(await (own = load()))) ?? Promise.reject(new Error());
  const file = lease.hold(key, offered, true);
  // After another's failure it asks for itself, and so gets the error in its own words.
  return own ?? file.then(take, load);
}

/** Shares a request's body with whoever asks for the same URL in the same way. */
export function shareDownload<T>(
  lease: Lease,
  { url, headers, credentials }: Pick<Request, 'url' | 'headers' | 'credentials'>,
  load: () => Promise<T>,
  toBlob: (loaded: T) => Blob | Promise<Blob> | null,
  fromBlob: (blob: Blob) => T | Promise<T>,
): Promise<T> {
  if (!/^https?:/.test(url)) return load();
  const key = ['file', url, credentials];
  headers.forEach((value, name) => key.push(name, value));
  const offer = async (loaded: T): Promise<Blob | null> => {
    const blob = await toBlob(loaded);
    return blob && blob.size <= LARGEST_KEPT ? blob : null;
  };
  return loadOnce(lease, JSON.stringify(key), load, offer as (loaded: T) => Promise<Blob>, fromBlob);
}

/** The same for an image, which three loads through an element and not with `fetch`. */
export function shareImage<T>(
  lease: Lease,
  url: string,
  load: () => Promise<T>,
  fromImage: (image: HTMLImageElement) => T,
): Promise<T> {
  const offer = (loaded: T): HTMLImageElement | null => {
    const image = (loaded as Texture | null)?.image;
    return image instanceof HTMLImageElement ? image : null;
  };
  return loadOnce(lease, `image ${url}`, load, offer, fromImage);
}

/**
 * Shares the requests that `start` makes before it returns. three's loaders take no bytes from outside, but
 * each calls `fetch` at once for its file, so that is stood in for during this one call.
 */
export function sharingFetch(lease: Lease, start: () => void): void {
  const { fetch } = globalThis;
  if (!fetch) return start();
  const copy = (response: Response): Promise<Blob> | null =>
    response.status === 200 && !(Number(response.headers?.get('content-length')) > LARGEST_KEPT)
      ? response.clone().blob()
      : null;
  const respond = (blob: Blob): Response =>
    new Response(blob, { headers: { 'content-length': `${blob.size}` } });
  const shared: typeof fetch = (request, ...rest) =>
    globalThis.fetch === shared && (request as Partial<Request>).method === 'GET' && rest.length === 0
      ? shareDownload(lease, request as Request, () => fetch(request), copy, respond)
      : fetch(request, ...rest);
  Reflect.set(globalThis, 'fetch', shared);
  try {
    start();
  } finally {
    Reflect.set(globalThis, 'fetch', fetch);
  }
}
