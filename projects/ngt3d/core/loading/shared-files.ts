// Two ways of loading make two objects, each by its own rules of ownership, out of one download.
import { DefaultLoadingManager, FileLoader, LoadingManager, type Texture, TextureLoader } from 'three';
import type { Lease } from './lease';

/** A larger file is not kept beside what was made from it, and is fetched again for another way of loading. */
const LARGEST_KEPT = 32 * 2 ** 20;

/** `total` is 0 when the server does not give it. */
type OnBytes = (loaded: number, total: number) => void;

/** One way of getting a file, and of handing it to the other. */
interface Download<T> {
  /** `tell` passes its progress on to those who wait for the same file. */
  load(tell: OnBytes): Promise<T>;
  toBlob(loaded: T, tell: OnBytes): Blob | Promise<Blob | null> | null;
  fromBlob(blob: Blob): T | Promise<T>;
  /** Hears how far another has come with the file. */
  onBytes: OnBytes;
}

const waiting = /* @__PURE__ */ new WeakMap<Promise<Blob>, Set<OnBytes>>();

function keyOf({ url, headers, credentials }: Pick<Request, 'url' | 'headers' | 'credentials'>): string {
  const key = ['file', url, credentials];
  headers.forEach((value, name) => key.push(name, value));
  return JSON.stringify(key);
}

/** Shares a request's body with whoever asks for the same URL in the same way. */
export function shareDownload<T>(
  lease: Lease,
  request: Pick<Request, 'url' | 'headers' | 'credentials'>,
  { load, toBlob, fromBlob, onBytes }: Download<T>,
): Promise<T> {
  const others = new Set<OnBytes>();
  const tell: OnBytes = (loaded, total) => others.forEach((other) => other(loaded, total));
  if (!/^https?:/.test(request.url)) return load(tell);
  let own: Promise<T> | undefined;
  const offer = async (): Promise<Blob> => {
    const blob = await toBlob(await (own = load(tell)), tell);
    return blob && blob.size <= LARGEST_KEPT ? blob : Promise.reject(new Error());
  };
  lease.sources.add(keyOf(request));
  const file = lease.hold(keyOf(request), offer);
  if (own) return (waiting.set(file, others), own);
  waiting.get(file)?.add(onBytes);
  // After another's failure it asks for itself, and so gets the error in its own words.
  return file.finally(() => waiting.get(file)?.delete(onBytes)).then(fromBlob, () => load(tell));
}

/** A picture may be there as a file or as an image, and a reload has to forget both. */
function imageKeys(lease: Lease, given: string): { file: string; image: string } {
  const { href: url } = new URL(DefaultLoadingManager.resolveURL(given), document.baseURI);
  const keys = {
    file: keyOf({ url, headers: new Headers(), credentials: 'same-origin' }),
    image: `image ${url}`,
  };
  lease.sources.add(keys.file).add(keys.image);
  return keys;
}

/** The image that three's `TextureLoader` has or is getting. It loads through an element, which gives no bytes. */
export function sharedImage(lease: Lease, url: string): Promise<HTMLImageElement> | undefined {
  return lease.join(imageKeys(lease, url).image);
}

/** Does what `load` would with a `TextureLoader`, from a download if there is one, and else offers the image. */
export function shareTexture(lease: Lease, url: string, load: () => Promise<Texture>): Promise<Texture> {
  const keys = imageKeys(lease, url);
  const fromBlob = (blob: Blob): Promise<Texture> => {
    const copy = URL.createObjectURL(blob);
    lease.onEnd(() => URL.revokeObjectURL(copy));
    DefaultLoadingManager.itemStart(url);
    const texture = new TextureLoader(new LoadingManager()).loadAsync(copy);
    return texture.finally(() => DefaultLoadingManager.itemEnd(url));
  };
  const file = lease.join<Blob>(keys.file);
  if (file) return file.then(fromBlob).catch(load);
  const texture = load();
  lease.hold(keys.image, async () => (await texture).image);
  return texture;
}

/**
 * Shares the files that three's `FileLoader` asks for before `start` returns. It takes no bytes from outside,
 * but calls `fetch` at once, so that is stood in for during this one call.
 */
export function sharingFetch(lease: Lease, onBytes: OnBytes, start: () => void): void {
  const { fetch } = globalThis;
  const { load } = FileLoader.prototype;
  const shared = (request: Request): Promise<Response> =>
    shareDownload(lease, request, {
      load: () => fetch(request),
      toBlob: copyOf,
      fromBlob: (blob) => new Response(blob, { headers: { 'content-length': `${blob.size}` } }),
      onBytes,
    });
  function loadShared(this: FileLoader, ...parameters: Parameters<typeof load>): unknown {
    return standingIn(globalThis, 'fetch', shared, () => load.apply(this, parameters));
  }
  standingIn(FileLoader.prototype, 'load', loadShared, start);
}

function standingIn<T>(owner: object, name: string, standIn: unknown, action: () => T): T {
  const original: unknown = Reflect.get(owner, name);
  Reflect.set(owner, name, standIn);
  try {
    return action();
  } finally {
    Reflect.set(owner, name, original);
  }
}

async function copyOf(response: Response, tell: OnBytes): Promise<Blob | null> {
  const { status, headers } = response;
  const total = headers?.has('content-encoding') ? 0 : Number(headers?.get('content-length'));
  const reader = status === 200 && !(total > LARGEST_KEPT) && response.clone().body?.getReader();
  if (!reader) return null;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > LARGEST_KEPT) {
      // It settles only when the other reader has ended too.
      reader.cancel().catch(() => undefined);
      return null;
    }
    chunks.push(next.value);
    tell(length, total);
  }
  return new Blob(chunks, { type: headers.get('content-type') ?? '' });
}
