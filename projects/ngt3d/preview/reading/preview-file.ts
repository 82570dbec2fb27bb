import type { NgtPreviewLimits } from '../limits';

/** The file that a previewer shows. Every read goes through the `fetcher`, and ends when another file is given. */
export interface NgtPreviewFile {
  readonly name: string;
  /** The `kind` of the previewer that was chosen. */
  readonly kind: string;
  /** Absent for a `File` or `Blob`. */
  readonly url: string | undefined;
  /** In bytes. A read may reveal it. */
  readonly size: number | undefined;
  readonly contentType: string | undefined;
  readonly limits: NgtPreviewLimits;
  /** Aborts when the preview is over. */
  readonly signal: AbortSignal;

  /**
   * Reads `length` bytes, or fewer at the end of the file. From a server that ignores `Range`, it fails rather than
   * download its way to an offset beyond `reach`, which is `limits.text` unless given.
   */
  read(offset: number, length: number, reach?: number): Promise<Uint8Array<ArrayBuffer>>;
  /** Reads the last `length` bytes. */
  readEnd(length: number, reach?: number): Promise<Uint8Array<ArrayBuffer>>;
  /** Reads the whole file. One of more than `limit` bytes makes the preview "too large". */
  readAll(limit: number): Promise<Uint8Array<ArrayBuffer>>;
  /** Reads up to `limit` bytes as text, in whatever encoding and with LF line ends, and tells the user of a cut. */
  readText(limit?: number): Promise<{ text: string; truncated: boolean }>;
  /** Reads a file that this one names, if its origin is allowed. */
  readSideFile(path: string, limit: number): Promise<Uint8Array<ArrayBuffer>>;
  /** Shows a remark above the content. */
  note(text: string): void;
  /** Shows an error in place of the content. */
  fail(cause: unknown): void;
}
