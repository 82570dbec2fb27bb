import type { NgtPreviewFile } from '../reading/preview-file';
import type { Bytes } from '../reading/source';
import { sentenceOf, TooLarge } from '../wording';

const AT_ONCE = 4;
const MOST_NOTES = 3;

/** Reads a model's side files, a few at a time, within what the model itself has left of the limit. */
export class SideLoader {
  #left: number;
  #notes = 0;

  constructor(
    private readonly file: NgtPreviewFile,
    used: number,
  ) {
    this.#left = file.limits.model - used;
  }

  /** Hands each file to `use`. A failure is thrown, unless `onFailure` takes it. */
  async each(
    paths: Iterable<string>,
    use: (path: string, bytes: Bytes) => unknown,
    onFailure?: (path: string, cause: unknown) => void,
  ): Promise<void> {
    const waiting = new Set(paths).values();
    const work = async (): Promise<void> => {
      for (const path of waiting) {
        try {
          await use(path, await this.#read(path));
        } catch (cause) {
          if (!onFailure || cause instanceof TooLarge || this.file.signal.aborted) throw cause;
          onFailure(path, cause);
        }
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }

  /** Tells the user of a file that the model is shown without. */
  doWithout(cause: unknown): void {
    this.file.note(this.#notes++ < MOST_NOTES ? sentenceOf(cause) : 'More side files did not load.');
  }

  async #read(path: string): Promise<Bytes> {
    const tooLarge = new TooLarge('With its side files, the model', this.file.limits.model);
    const bytes = await this.file.readSideFile(path, Math.max(0, this.#left)).catch((cause: unknown) => {
      throw cause instanceof TooLarge ? tooLarge : cause;
    });
    if ((this.#left -= bytes.length) < 0) throw tooLarge;
    return bytes;
  }
}
