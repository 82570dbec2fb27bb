import { signal } from '@angular/core';
import { formatBytes } from '../wording';
import { discard, lengthOf, rangeOf, Refusal, request, take } from './responses';
import { type Bytes, join, type NgtFetcher, type Part, type Source } from './source';

function noRange(reach: number): Error {
  return new Error(
    `The server does not support Range requests, and the part to show lies beyond the first ${formatBytes(reach)}.`,
  );
}

/** Reads parts of a URL, whether or not its server honours `Range` or lets the page see `Content-Range`. */
export class HttpSource implements Source {
  readonly #size = signal<number | undefined>(undefined);
  readonly #type = signal<string | undefined>(undefined);
  #ignoresRange = false;
  /** All of a file whose end had to be reached from its start. */
  #whole: Bytes | undefined;

  constructor(
    private readonly url: string,
    private readonly fetcher: NgtFetcher,
    private readonly aborted: AbortSignal,
    private readonly givenSize?: number,
  ) {}

  size(): number | undefined {
    return this.#size() ?? this.givenSize;
  }

  type(): string | undefined {
    return this.#type();
  }

  /** Asks with HEAD. Signed URLs often refuse that, so a failure only leaves size and type unknown. */
  async probe(): Promise<void> {
    const init = { method: 'HEAD', headers: {}, signal: this.aborted };
    const response = await request(this.fetcher, this.url, init).catch(() => undefined);
    if (!response?.ok) return;
    if (this.givenSize === undefined) this.#size.set(lengthOf(response));
    this.#type.set(response.headers.get('content-type') ?? undefined);
  }

  async read(offset: number, length: number, reach: number): Promise<Part> {
    const end = Math.min(offset + length, Number.MAX_SAFE_INTEGER);
    if (this.#whole) return { bytes: this.#whole.slice(offset, end), more: end < this.#whole.length };
    const chunks: Bytes[] = [];
    // A server may send less than it was asked for.
    for (let at = offset; ;) {
      const { bytes, more } = await this.#readOnce(at, end - at, reach);
      chunks.push(bytes);
      at += bytes.length;
      if (at > offset && !more) this.#size.set(at);
      if (at >= end || more !== true || !bytes.length)
        return { bytes: chunks.length > 1 ? join(chunks) : bytes, more };
    }
  }

  async readEnd(length: number, reach: number): Promise<Bytes> {
    const size = this.size();
    if (this.#ignoresRange && !this.#whole) {
      if (size !== undefined && size > reach) throw noRange(reach);
      await this.#keepWhole(await this.#get(`0-${reach - 1}`), reach);
    }
    if (this.#whole) return this.#whole.slice(-length);
    if (size !== undefined) {
      const { bytes } = await this.read(Math.max(0, size - length), length, reach);
      // The size that was given may turn out to be wrong.
      const real = this.size() ?? size;
      return real === size ? bytes : (await this.read(Math.max(0, real - length), length, reach)).bytes;
    }
    // Only now, since a suffix range costs a CORS preflight.
    const response = await this.#get(`-${length}`);
    if (response.status === 206) return (await take(response, 0, length, this.aborted)).bytes;
    if (response.status !== 416) return (await this.#keepWhole(response, reach)).slice(-length);
    discard(response);
    return new Uint8Array();
  }

  /** Asks for no range, so that the answer's length refuses a large file at once, and it may come compressed. */
  async readAll(limit: number): Promise<Bytes | undefined> {
    if ((this.size() ?? 0) > limit) return undefined;
    const response = await this.#get();
    if ((this.size() ?? 0) > limit) {
      discard(response);
      return undefined;
    }
    const { bytes, seen } = await take(response, 0, limit, this.aborted);
    if (seen > limit) return undefined;
    this.#size.set(seen);
    return bytes;
  }

  async #get(range?: string): Promise<Response> {
    const headers: Record<string, string> = range ? { Range: `bytes=${range}` } : {};
    const response = await request(this.fetcher, this.url, { headers, signal: this.aborted });
    const partial = response.status === 206 || response.status === 416;
    if (range) this.#ignoresRange = !partial;
    this.#size.update((size) => (partial ? rangeOf(response).total : lengthOf(response)) ?? size);
    if (response.ok) this.#type.update((type) => type ?? response.headers.get('content-type') ?? undefined);
    return response;
  }

  async #readOnce(offset: number, length: number, reach: number): Promise<Part> {
    if (length <= 0) return { bytes: new Uint8Array(), more: 'maybe' };
    if (this.#ignoresRange && offset > reach) throw noRange(reach);
    const response = await this.#get(`${offset}-${offset + length - 1}`);
    if (response.status === 206) return this.#readPart(response, offset, length);
    if (response.status === 416 || offset > reach) {
      discard(response);
      if (response.ok) throw noRange(reach);
      if (offset < (rangeOf(response).total ?? 0)) throw new Refusal(response);
      if (offset === 0) this.#size.set(0);
      return { bytes: new Uint8Array(), more: false };
    }
    const { bytes, seen } = await take(response, offset, length, this.aborted);
    const more = seen > offset + length;
    // Across origins, nothing shows that a length is that of a compressed response.
    this.#size.update((size) => (more ? (seen > (size ?? 0) ? undefined : size) : seen));
    return { bytes, more };
  }

  async #readPart(response: Response, offset: number, length: number): Promise<Part> {
    const { start = offset, total } = rangeOf(response);
    if (start > offset) {
      discard(response);
      throw new Error(`The server sent the bytes from ${start}, when it was asked for those from ${offset}.`);
    }
    const { bytes } = await take(response, offset - start, length, this.aborted);
    const end = offset + bytes.length;
    if (total !== undefined) return { bytes, more: end < total };
    const size = this.size();
    // Short of a size that was given, either that is wrong or the server caps its answers: the next read tells.
    if (bytes.length < length && !(bytes.length && end < (size ?? 0))) {
      this.#size.set(end);
      return { bytes, more: false };
    }
    return { bytes, more: size === undefined || size < end ? 'maybe' : end < size };
  }

  async #keepWhole(response: Response, reach: number): Promise<Bytes> {
    if ((lengthOf(response) ?? 0) > reach) {
      discard(response);
      throw noRange(reach);
    }
    const { bytes, seen } = await take(response, 0, reach, this.aborted);
    if (seen > reach) throw noRange(reach);
    this.#size.set(seen);
    return (this.#whole = bytes);
  }
}
