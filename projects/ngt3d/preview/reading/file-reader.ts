import type { NgtPreviewLimits } from '../limits';
import type { Session } from '../session';
import { formatBytes, sentenceOf, shorten, TooLarge } from '../wording';
import { decodeText } from './decode-text';
import type { NgtPreviewFile } from './preview-file';
import { type Bytes, latin1, type Part, type Source } from './source';

const WEB_PAGE = /^\s*<(!doctype html|html)\b/i;
/** These may well hold a web page or a pointer on purpose. */
const ANY_TEXT = ['text', 'code'];

/** Names what servers and repositories hand out in place of a file. */
function expectRealFile(bytes: Bytes, source: Source): void {
  const start = latin1(bytes, 0, 64);
  if (start.startsWith('version https://git-lfs'))
    throw new Error('It is a Git LFS pointer, and not the file itself.');
  if (WEB_PAGE.test(start) && source.type()?.startsWith('text/html')) {
    throw new Error('The server sent a web page in its place, as many do for a file that is missing.');
  }
}

async function readWhole(source: Source, what: string, limit: number): Promise<Bytes> {
  const bytes = await source.readAll(limit);
  if (!bytes) throw new TooLarge(what, limit, (source.size() ?? 0) > limit ? source.size() : undefined);
  if (!bytes.length) throw new Error('The file is empty.');
  return bytes;
}

/** What a previewer gets. */
export class PreviewFile implements NgtPreviewFile {
  readonly name: string;
  readonly url: string | undefined;
  readonly limits: NgtPreviewLimits;
  readonly signal: AbortSignal;

  constructor(private readonly session: Session) {
    this.name = session.name;
    this.url = session.given.url;
    this.limits = session.given.limits;
    this.signal = session.aborted;
  }

  get kind(): string {
    return this.session.previewer()?.kind ?? 'unsupported';
  }

  get size(): number | undefined {
    return this.session.source.size();
  }

  get contentType(): string | undefined {
    return this.session.contentType();
  }

  async read(offset: number, length: number, reach = this.limits.text): Promise<Bytes> {
    return (await this.#read(offset, length, reach)).bytes;
  }

  readEnd(length: number, reach = this.limits.text): Promise<Bytes> {
    return this.session.source.readEnd(length, reach);
  }

  async readAll(limit: number): Promise<Bytes> {
    const bytes = await readWhole(this.session.source, 'The file', limit);
    if (!ANY_TEXT.includes(this.kind)) expectRealFile(bytes, this.session.source);
    return bytes;
  }

  async readText(limit = this.limits.text): Promise<{ text: string; truncated: boolean }> {
    const { bytes, more } = await this.#read(0, limit, limit);
    const { text, doubt } = decodeText(bytes, !!more, this.contentType);
    if (more) {
      const [first, size] = [`the first ${formatBytes(bytes.length)}`, this.size];
      this.session.truncated.set(true);
      this.note(
        more === 'maybe'
          ? `Possibly truncated: showing ${first}, and the server does not say if there is more.`
          : `Truncated: showing ${first}${size ? ` of ${formatBytes(size)}` : ''}.`,
      );
    }
    if (doubt) this.note(doubt);
    if (!bytes.length) this.note('The file is empty.');
    return { text, truncated: !!more };
  }

  async readSideFile(path: string, limit: number): Promise<Bytes> {
    const what = `Its side file "${shorten(path, 120)}"`;
    try {
      const source = this.session.sideFiles.open(path, (url) => this.session.sourceOf(url));
      const bytes = await readWhole(source, what, limit);
      expectRealFile(bytes, source);
      return bytes;
    } catch (cause) {
      throw cause instanceof TooLarge
        ? cause
        : new Error(`${what} did not load. ${sentenceOf(cause)}`, { cause });
    }
  }

  note(text: string): void {
    this.session.notes.update((notes) => (notes.includes(text) ? notes : [...notes, text]));
  }

  fail(cause: unknown): void {
    this.session.fail(cause);
  }

  async #read(offset: number, length: number, reach: number): Promise<Part> {
    const part = await this.session.source.read(offset, length, reach);
    if (offset === 0 && !ANY_TEXT.includes(this.kind)) expectRealFile(part.bytes, this.session.source);
    return part;
  }
}
