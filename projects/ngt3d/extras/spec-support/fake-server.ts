import { TextDecoder } from 'node:util';
import { oddModel } from '../../../../e2e/browser/loading/odd-model';

type Body = string | Uint8Array | Error | undefined;

/** Answers the `fetch` of the calling file's tests. A file that is not in `files` is a 404. */
export function useFakeServer() {
  const server = {
    files: {} as Record<string, Body>,
    requests: [] as { path: string; init: RequestInit }[],
    /** The second half of these files waits for `proceed()`. */
    slow: new Set<string>(),
    proceed: (): void => undefined,
    paths: () => server.requests.map(({ path }) => path),
  };
  beforeEach(() => {
    const { json, buffer } = oddModel();
    const model = JSON.stringify({ ...json, buffers: [{ ...json.buffers[0], uri: 'odd.bin' }] });
    server.files = { 'a.gltf': model, 'b.gltf': model, 'odd.bin': buffer };
    server.requests = [];
    server.slow.clear();
    const gate = new Promise<void>((resolve) => (server.proceed = resolve));
    const fetch = async (url: string, init: RequestInit) => {
      const path = new URL(url).pathname.slice(1);
      server.requests.push({ path, init });
      const body = server.files[path];
      if (body instanceof Error) throw body;
      const bytes = Buffer.from(body ?? '');
      const halves = [bytes.subarray(0, bytes.length >> 1), bytes.subarray(bytes.length >> 1)];
      const read = async () => {
        if (halves.length === 1 && server.slow.has(path)) await gate;
        return { done: halves.length === 0, value: halves.shift() };
      };
      return {
        ...(body === undefined ? { ok: false, status: 404, statusText: 'Not Found' } : { ok: true }),
        headers: new Headers({ 'content-length': String(bytes.length) }),
        body: { getReader: () => ({ read }) },
      };
    };
    Object.assign(globalThis, { fetch, TextDecoder });
  });
  return server;
}
