import { formatBytes } from '../wording';
import { type Bytes, join, type NgtFetcher } from './source';

const MEANINGS: Record<number, string | undefined> = {
  401: 'it wants you to sign in',
  403: 'access is forbidden, or the link has expired',
  404: 'the file was not found',
  410: 'the file is gone',
};

/** The server has answered, and the answer is no. */
export class Refusal extends Error {
  readonly status: number;

  constructor({ status, statusText }: Response) {
    const meaning = MEANINGS[status] ?? statusText;
    super(`The server answered ${status}${meaning ? `: ${meaning}` : ''}.`);
    this.status = status;
  }
}

/** A range was cut from the compressed bytes of a file, so neither its offsets nor its total are the file's. */
export class CompressedRange extends Error {
  constructor() {
    super('The server sent a part of the file in compressed form.');
  }
}

/** Asks for a file, and throws unless the answer is a success or 416. */
export async function request(
  fetcher: NgtFetcher,
  url: string,
  init: Parameters<NgtFetcher>[1],
): Promise<Response> {
  if (init.signal.aborted) throw init.signal.reason;
  let response: Response;
  try {
    response = await fetcher(url, init);
  } catch (cause) {
    const { name, message = String(cause) } = Object(cause) as Partial<Error>;
    const reason =
      name === 'TypeError'
        ? `the network is down, or the server does not allow this origin (CORS). ${message}`
        : message;
    throw new Error(`The request failed: ${reason}`, { cause });
  }
  if (response.ok || response.status === 416) return response;
  discard(response);
  throw new Refusal(response);
}

export function discard(response: Response): void {
  response.body?.cancel().catch(() => undefined);
}

/** Another origin hides this header, so `false` proves nothing there. Browsers ignore codings that they do not know. */
export function isCompressed({ headers }: Response): boolean {
  return /gzip|deflate|br|zstd|dc[bz]/i.test(headers.get('content-encoding') ?? '');
}

/** The length of a body, unless that is seen to be compressed. */
export function lengthOf(response: Response): number | undefined {
  const length = response.headers.get('content-length') ?? '';
  return !isCompressed(response) && /^\d+$/.test(length) ? Number(length) : undefined;
}

/** Whether a request may have failed for its `Range` alone. Chromium fails one whose answer is compressed. */
export function mayBeDueToRange(failure: unknown): boolean {
  if (failure instanceof Refusal) return [400, 406, 501].includes(failure.status);
  return (Object((failure as Error).cause) as Partial<Error>).name === 'TypeError';
}

/** What `Content-Range` says, if the page may see it. */
export function rangeOf({ headers }: Response): { start?: number; total?: number } {
  const [, start, total] =
    /^bytes +(?:(\d+)-\d+|\*)\/(?:(\d+)|\*)/i.exec(headers.get('content-range') ?? '') ?? [];
  return { start: start ? Number(start) : undefined, total: total ? Number(total) : undefined };
}

/**
 * Keeps `length` bytes of a body after the first `skip`, and cancels the rest. `seen` counts all that came, and is
 * above `skip + length` exactly if the body goes on.
 */
export async function take(
  response: Response,
  skip: number,
  length: number,
  signal: AbortSignal,
): Promise<{ bytes: Bytes; seen: number }> {
  const reader = response.body?.getReader();
  if (!reader) {
    const all = new Uint8Array(await response.arrayBuffer());
    return { bytes: all.slice(skip, skip + length), seen: all.length };
  }
  // A fetcher may have dropped the signal.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  signal.addEventListener('abort', cancel);
  const chunks: Uint8Array[] = [];
  let seen = 0;
  try {
    while (seen <= skip + length && !signal.aborted) {
      const { done, value } = await reader.read();
      if (done) break;
      if (seen + value.length > skip)
        chunks.push(value.subarray(Math.max(0, skip - seen), skip + length - seen));
      seen += value.length;
    }
  } catch (cause) {
    throw new Error(`The connection was cut off after ${formatBytes(seen)}.`, { cause });
  } finally {
    signal.removeEventListener('abort', cancel);
    cancel();
  }
  if (signal.aborted) throw signal.reason;
  return { bytes: join(chunks), seen };
}

/** As `take`, for an answer of 206. Where the coding is hidden, a body of another length than announced shows it. */
export async function takeRange(
  response: Response,
  skip: number,
  length: number,
  signal: AbortSignal,
): Promise<Bytes> {
  if (isCompressed(response)) {
    discard(response);
    throw new CompressedRange();
  }
  const { bytes, seen } = await take(response, skip, length, signal);
  const announced = lengthOf(response) ?? seen;
  if (seen > skip + length ? seen > announced : seen !== announced) throw new CompressedRange();
  return bytes;
}
