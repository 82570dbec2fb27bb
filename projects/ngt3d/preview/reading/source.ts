/** Makes a request, as `fetch` does. `init.headers` is a plain object, which can be spread. */
export type NgtFetcher = (
  url: string,
  init: RequestInit & { headers: Record<string, string>; signal: AbortSignal },
) => Promise<Response>;

export type Bytes = Uint8Array<ArrayBuffer>;

/** Some bytes of a file, and whether others follow them. */
export interface Part {
  readonly bytes: Bytes;
  readonly more: boolean | 'maybe';
}

/** Where a file's bytes come from. */
export interface Source {
  /** The best that is known of the file's size. */
  size(): number | undefined;
  /** Whether `size()` may be that of a compressed response. */
  sizeIsInDoubt(): boolean;
  /** The MIME type that the file came with. */
  type(): string | undefined;
  /** `reach` is how far it is worth downloading from a server that ignores `Range`. */
  read(offset: number, length: number, reach: number): Promise<Part>;
  readEnd(length: number, reach: number): Promise<Bytes>;
  /** Nothing, if there are more than `limit` bytes. */
  readAll(limit: number): Promise<Bytes | undefined>;
}

export class BlobSource implements Source {
  constructor(private readonly blob: Blob) {}

  size(): number {
    return this.blob.size;
  }

  sizeIsInDoubt(): boolean {
    return false;
  }

  type(): string | undefined {
    return this.blob.type || undefined;
  }

  async read(offset: number, length: number): Promise<Part> {
    const end = Math.min(offset + length, this.blob.size);
    try {
      return {
        bytes: new Uint8Array(await this.blob.slice(offset, end).arrayBuffer()),
        more: end < this.blob.size,
      };
    } catch (cause) {
      throw new Error('The file cannot be read: it was moved or changed, or is a folder.', { cause });
    }
  }

  async readEnd(length: number): Promise<Bytes> {
    return (await this.read(Math.max(0, this.blob.size - length), length)).bytes;
  }

  async readAll(limit: number): Promise<Bytes | undefined> {
    return this.blob.size > limit ? undefined : (await this.read(0, limit)).bytes;
  }
}

export function join(chunks: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return Array.from(bytes.subarray(start, end), (byte) => String.fromCharCode(byte)).join('');
}
