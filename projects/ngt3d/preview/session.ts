import {
  computed,
  Injector,
  type ComponentRef,
  signal,
  type Signal,
  type ViewContainerRef,
} from '@angular/core';
import { choose, componentOf, nameIn } from './kinds';
import { checkLimits, type NgtPreviewLimits } from './limits';
import type { NgtPreviewer } from './previewer';
import { PreviewFile } from './reading/file-reader';
import { HttpSource } from './reading/http-source';
import type { NgtPreviewFile } from './reading/preview-file';
import type { SideFiles } from './reading/side-files';
import { BlobSource, type NgtFetcher, type Source } from './reading/source';
import { sentenceOf, TooLarge } from './wording';

/** How a preview stands. It is `'idle'` while it has no file. */
export type NgtPreviewState =
  'idle' | 'loading' | 'ready' | 'truncated' | 'too-large' | 'unsupported' | 'error';

/** The inputs of a preview. Either `url` or `blob` is there. */
export interface Given {
  url?: string;
  blob?: Blob;
  filename?: string;
  size?: number;
  contentType?: string;
  fetcher?: NgtFetcher;
  probe: 'never' | 'auto' | 'always';
  limits: NgtPreviewLimits;
}

/** The showing of one file. Another file gets another session, so nothing is left over and nothing arrives late. */
export class Session {
  readonly #controller = new AbortController();
  readonly #pending = signal(1);
  readonly #failure = signal<{ cause: unknown } | undefined>(undefined);
  #component: ComponentRef<unknown> | undefined;

  readonly aborted = this.#controller.signal;
  readonly name: string;
  readonly source: Source;
  readonly file: NgtPreviewFile;
  readonly previewer = signal<NgtPreviewer | undefined>(undefined);
  readonly notes = signal<readonly string[]>([]);
  readonly truncated = signal(false);
  readonly size = computed(() => this.given.size ?? this.source.size());
  readonly contentType = computed(() => this.given.contentType ?? this.source.type());

  readonly state = computed((): NgtPreviewState => {
    const failure = this.#failure();
    if (failure) return failure.cause instanceof TooLarge ? 'too-large' : 'error';
    if (this.#pending()) return 'loading';
    return !this.previewer() ? 'unsupported' : this.truncated() ? 'truncated' : 'ready';
  });
  readonly message = computed(() => this.#failure() && sentenceOf(this.#failure()?.cause));

  constructor(
    readonly given: Given,
    readonly sideFiles: SideFiles,
    private readonly previewers: readonly NgtPreviewer[],
  ) {
    const { url = '', blob, filename, size } = given;
    this.name = filename || (blob as File | undefined)?.name || nameIn(url) || 'file';
    this.source = blob ? new BlobSource(blob) : this.sourceOf(url, size);
    this.file = new PreviewFile(this);
  }

  sourceOf(url: string, size?: number): HttpSource {
    return new HttpSource(url, this.given.fetcher ?? ((to, init) => fetch(to, init)), this.aborted, size);
  }

  /** Picks the previewer from what is known so far. */
  choose(): void {
    const { url = '', blob } = this.given;
    const names = [this.name, (blob as File | undefined)?.name ?? nameIn(url)];
    const inline = /^data:([^,]*)/i.exec(url)?.[1];
    this.previewer.set(choose(this.previewers, names, this.contentType() ?? inline));
  }

  async start(outlet: ViewContainerRef): Promise<void> {
    await this.#guard(async () => {
      const { probe, size, contentType, limits } = this.given;
      checkLimits(limits);
      const wanted = probe === 'always' || (probe === 'auto' && size === undefined && !contentType);
      if (wanted && this.source instanceof HttpSource) {
        await this.source.probe();
        this.choose();
      }
      const previewer = this.previewer();
      const type = previewer && !this.aborted.aborted && (await componentOf(previewer));
      if (!type || this.aborted.aborted) return;
      const injector = Injector.create({
        providers: [{ provide: Session, useValue: this }],
        parent: outlet.injector,
      });
      this.#component = outlet.createComponent(type, { injector });
    });
  }

  run<T>(read: (file: NgtPreviewFile) => Promise<T>): Signal<T | undefined> {
    const result = signal<T | undefined>(undefined);
    this.#pending.update((count) => count + 1);
    void this.#guard(async () => result.set(await read(this.file)));
    return result.asReadonly();
  }

  fail(cause: unknown): void {
    if (this.aborted.aborted) return;
    this.#failure.set({ cause });
    this.end();
  }

  end(): void {
    this.#controller.abort();
    this.#component?.destroy();
    this.#component = undefined;
  }

  async #guard(task: () => Promise<void>): Promise<void> {
    try {
      await task();
      // Here a previewer's faulty template fails alone; in the app's change detection it would stop the rest.
      this.#component?.changeDetectorRef.detectChanges();
    } catch (cause) {
      // After the constructor that may have started the task.
      await Promise.resolve();
      this.fail(cause);
    }
    this.#pending.update((count) => count - 1);
  }
}
