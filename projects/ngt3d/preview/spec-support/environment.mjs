import { TestEnvironment } from 'jest-environment-jsdom';

const FROM_NODE =
  'fetch Response Headers ReadableStream AbortController AbortSignal Blob File TextDecoder TextEncoder Uint8Array ArrayBuffer';

/** jsdom with Node's own `fetch`, so that a preview can talk to a real server. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    for (const name of FROM_NODE.split(' ')) this.global[name] = globalThis[name];
  }
}
