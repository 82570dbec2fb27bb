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
  constructor({ status, statusText }: Response) {
    const meaning = MEANINGS[status] ?? statusText;
    super(`The server answered ${status}${meaning ? `: ${meaning}` : ''}.`);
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

/** The length of a whole file. That of a compressed response is another. */
export function lengthOf({ headers }: Response): number | undefined {
  const length = headers.get('content-length') ?? '';
  const plain = (headers.get('content-encoding') ?? 'identity') === 'identity';
  return plain && /^\d+$/.test(length) ? Number(length) : undefined;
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
