import { signal } from '@angular/core';
import { formatBytes } from '../wording';
import {
  CompressedRange,
  discard,
  isCompressed,
  lengthOf,
  mayBeDueToRange,
  rangeOf,
  Refusal,
  request,
  take,
  takeRange,
} from './responses';
import { type Bytes, join, type NgtFetcher, type Part, type Source } from './source';

function noRange(reach: number): Error {
  return new Error(
    `The server does not support Range requests for this file, or compresses it, and the part to show lies beyond the first ${formatBytes(reach)}.`,
  );
}

/** Reads parts of a URL, whether or not its server honours `Range`, compresses, or lets the page see its headers. */
export class HttpSource implements Source {
  readonly #size = signal<number | undefined>(undefined);
  readonly #type = signal<string | undefined>(undefined);
  readonly #givenSize = signal<number | undefined>(undefined);
  /** A `Content-Length` that may be that of a compressed response. */
  #doubted: number | undefined;
  /** What the server does with `Range`. It is `'broken'` if it refuses one, or cuts it from compressed bytes. */
  #ranges: 'untried' | 'honoured' | 'ignored' | 'broken' = 'untried';
  /** All of a file whose end had to be reached from its start. */
  #whole: Bytes | undefined;

  constructor(
    private readonly url: string,
    private readonly fetcher: NgtFetcher,
    private readonly aborted: AbortSignal,
    givenSize?: number,
  ) {
    this.#givenSize.set(givenSize);
  }

  size(): number | undefined {
    return this.#size() ?? this.#givenSize();
  }

  sizeIsInDoubt(): boolean {
    return this.#doubted !== undefined && this.#doubted === this.#size();
  }

  type(): string | undefined {
    return this.#type();
  }

  /** Asks with HEAD. Signed URLs often refuse that, so a failure only leaves size and type unknown. */
  async probe(): Promise<void> {
    const init = { method: 'HEAD', headers: {}, signal: this.aborted };
    const response = await request(this.fetcher, this.url, init).catch(() => undefined);
    if (!response?.ok) return;
    if (this.#givenSize() === undefined) this.#takeLength(response);
    this.#type.set(response.headers.get('content-type') ?? undefined);
  }

  async read(offset: number, length: number, reach: number): Promise<Part> {
    const end = Math.min(offset + length, Number.MAX_SAFE_INTEGER);
    if (this.#whole) return { bytes: this.#whole.slice(offset, end), more: end < this.#whole.length };
    const chunks: Bytes[] = [];
    // A server may send less than it was asked for.
    for (let at = offset; ;) {
      const { bytes, more } = await this.#orWithoutRange(() => this.#readOnce(at, end - at, reach));
      chunks.push(bytes);
      at += bytes.length;
      if (at > offset && !more) this.#learn(at);
      if (at >= end || more !== true || !bytes.length)
        return { bytes: chunks.length > 1 ? join(chunks) : bytes, more };
    }
  }

  readEnd(length: number, reach: number): Promise<Bytes> {
    return this.#orWithoutRange(() => this.#readEnd(length, reach));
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
    this.#learn(seen);
    return bytes;
  }

  get #fromStartOnly(): boolean {
    return this.#ranges === 'ignored' || this.#ranges === 'broken';
  }

  #learn(size: number | undefined): void {
    this.#size.set(size);
    this.#doubted = undefined;
  }

  #takeLength(response: Response): void {
    const length = lengthOf(response);
    if (length === undefined && !this.sizeIsInDoubt()) return;
    this.#size.set(length);
    this.#doubted = response.type === 'basic' ? undefined : length;
  }

  /** Runs a read, and if the first range turns out to be of no use, runs it again with none. */
  async #orWithoutRange<T>(read: () => Promise<T>): Promise<T> {
    const first = this.#ranges === 'untried';
    try {
      return await read();
    } catch (cause) {
      if (!(cause instanceof CompressedRange || (first && mayBeDueToRange(cause))) || this.aborted.aborted)
        throw cause;
      this.#ranges = 'broken';
      // A store that keeps a file compressed also lists it with that size.
      this.#givenSize.set(undefined);
      this.#learn(undefined);
      return read();
    }
  }

  async #get(wanted?: string): Promise<Response> {
    const range = this.#ranges === 'broken' ? undefined : wanted;
    const headers: Record<string, string> = range ? { Range: `bytes=${range}` } : {};
    const response = await request(this.fetcher, this.url, { headers, signal: this.aborted });
    const partial = response.status === 206 || response.status === 416;
    if (range) this.#ranges = partial ? 'honoured' : 'ignored';
    if (isCompressed(response)) this.#givenSize.set(undefined);
    const { total } = rangeOf(response);
    if (partial && total !== undefined) this.#learn(total);
    // Where a range was given up, the likely cause is a compression that the page cannot see.
    else if (!partial && range === wanted) this.#takeLength(response);
    if (response.ok) this.#type.update((type) => type ?? response.headers.get('content-type') ?? undefined);
    return response;
  }

  async #readEnd(length: number, reach: number): Promise<Bytes> {
    if (this.sizeIsInDoubt() && !this.#fromStartOnly) await this.#testSize();
    const size = this.size();
    if (this.#fromStartOnly && !this.#whole) {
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
    if (response.status === 206) return takeRange(response, 0, length, this.aborted);
    if (response.status !== 416) return (await this.#keepWhole(response, reach)).slice(-length);
    discard(response);
    return new Uint8Array();
  }

  /** A size is true if a range from its last byte holds only that. */
  async #testSize(): Promise<void> {
    const size = this.#doubted ?? 0;
    const response = await this.#get(`${Math.max(0, size - 1)}-${size}`);
    if (response.status !== 206) discard(response);
    const isTrue = response.status === 206 && (await takeRange(response, 0, 2, this.aborted)).length === 1;
    if (this.sizeIsInDoubt() && !this.#fromStartOnly) this.#learn(isTrue ? size : undefined);
  }

  async #readOnce(offset: number, length: number, reach: number): Promise<Part> {
    if (length <= 0) return { bytes: new Uint8Array(), more: 'maybe' };
    if (this.#fromStartOnly && offset > reach) throw noRange(reach);
    const response = await this.#get(`${offset}-${offset + length - 1}`);
    if (response.status === 206) return this.#readPart(response, offset, length);
    if (response.status === 416 || offset > reach) {
      discard(response);
      if (response.ok) throw noRange(reach);
      if (offset < (rangeOf(response).total ?? 0)) throw new Refusal(response);
      if (offset === 0) this.#learn(0);
      return { bytes: new Uint8Array(), more: false };
    }
    const { bytes, seen } = await take(response, offset, length, this.aborted);
    const more = seen > offset + length;
    if (!more) this.#learn(seen);
    else if (seen > (this.size() ?? Infinity)) {
      // Across origins, nothing else shows that a length was that of a compressed response.
      this.#givenSize.set(undefined);
      this.#learn(undefined);
    }
    return { bytes, more };
  }

  async #readPart(response: Response, offset: number, length: number): Promise<Part> {
    const { start = offset, total } = rangeOf(response);
    if (start > offset) {
      discard(response);
      throw new Error(`The server sent the bytes from ${start}, when it was asked for those from ${offset}.`);
    }
    const bytes = await takeRange(response, offset - start, length, this.aborted);
    const end = offset + bytes.length;
    if (total !== undefined) return { bytes, more: end < total };
    if (this.sizeIsInDoubt() && (end !== this.size() || bytes.length === length)) await this.#testSize();
    const size = this.size();
    // Short of a size that was given, either that is wrong or the server caps its answers: the next read tells.
    if (bytes.length < length && !(bytes.length && end < (size ?? 0))) {
      this.#learn(end);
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
    this.#learn(seen);
    return (this.#whole = bytes);
  }
}
