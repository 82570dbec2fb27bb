import { isPlatformBrowser } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  effect,
  inject,
  input,
  linkedSignal,
  PLATFORM_ID,
  signal,
  type Signal,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { download, type NgtFileMeta } from './download';
import { BUILT_IN, essenceOf } from './kinds';
import { type NgtPreviewLimits, withDefaults } from './limits';
import { PREVIEWERS } from './previewer';
import { SideFiles } from './reading/side-files';
import type { NgtFetcher } from './reading/source';
import { type Given, type NgtPreviewState, Session } from './session';
import { formatBytes, sentenceOf } from './wording';

function toProbe(
  value: 'never' | 'auto' | 'always' | boolean | '' | 'true' | 'false' | null | undefined,
): 'never' | 'auto' | 'always' {
  if (value === 'auto') return value;
  return value === 'always' || value === true || value === '' || value === 'true' ? 'always' : 'never';
}

function toSize(value: number | `${number}` | null | undefined): number | undefined {
  const size = parseFloat(String(value));
  return size >= 0 && size < Infinity ? size : undefined;
}

/** An object or array that is written anew with the same content loads nothing anew. */
function sameValues(a: object, b: object): boolean {
  if (typeof a === 'function' || typeof b === 'function') return a === b;
  const [these, those] = [Object.values(a), Object.values(b)];
  return these.length === those.length && these.every((value, at) => Object.is(value, those[at]));
}

/** Shows a file from a URL, a `File` or a `Blob`, and reads no more of it than it needs. */
@Component({
  selector: 'ngt-file-preview',
  exportAs: 'ngtFilePreview',
  templateUrl: './file-preview.html',
  styleUrl: './file-preview.css',
  host: { '[attr.data-state]': 'state()', '[style.--ngt-preview-accent]': 'accentColor()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtFilePreview {
  /** The file to show. Another one aborts all requests, and resets all state. */
  readonly url = input<string | null>();
  /** A `File` or `Blob` to show, in place of `url`. */
  readonly file = input<Blob | null>();
  /** The default is the name of the `File`, or the last segment of the URL's path. */
  readonly filename = input<string | null>();
  /** In bytes. */
  readonly size = input(undefined, { transform: toSize });
  /** The MIME type, which decides the kind if no extension does. */
  readonly contentType = input<string | null>();
  /** Makes every request but those of pictures, video and audio. The default is `fetch`. */
  readonly fetcher = input<NgtFetcher | null>();
  /** The most bytes to read, for the kinds whose default does not suit. */
  readonly limits = input<Partial<NgtPreviewLimits> | null>();
  /** When to send HEAD. `'auto'` does if both `size` and `contentType` are missing. */
  readonly probe = input('never', { transform: toProbe });
  /** Replaces what the download button does. */
  readonly onDownload = input<((meta: NgtFileMeta) => unknown) | null>();
  /** A CSS colour. */
  readonly accentColor = input<string | null>();
  /** Origins besides the file's own from which a model's side files and a document's pictures may come. */
  readonly allowedOrigins = input<readonly string[] | ((url: URL) => boolean)>([]);
  /** Files that a model may name, such as those that were dropped along with it. */
  readonly sideFiles = input<readonly File[]>([]);

  /** Also on the host, as `data-state`. */
  readonly state: Signal<NgtPreviewState> = computed(() => this.#session()?.state() ?? 'idle');

  private readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });

  readonly #document = inject(DOCUMENT);
  readonly #previewers = [...(inject(PREVIEWERS, { optional: true }) ?? []), ...BUILT_IN];
  readonly #limits = computed(() => withDefaults(this.limits()), { equal: sameValues });
  readonly #sideFiles = computed(() => this.sideFiles(), { equal: sameValues });
  readonly #origins = computed(() => this.allowedOrigins(), { equal: sameValues });
  readonly #attempt = signal(0);
  readonly #session = signal<Session | undefined>(undefined);

  protected readonly name = computed(() => this.#session()?.name);
  protected readonly notes = computed(() => this.#session()?.notes() ?? []);
  protected readonly message = computed(() => this.#session()?.message());
  protected readonly details = computed(() => {
    const session = this.#session();
    const [previewer, size] = [session?.previewer(), session?.size()];
    const type = previewer
      ? (previewer.label ?? previewer.kind)
      : essenceOf(session?.contentType()) || 'Unknown type';
    return size === undefined ? type : `${type} · ${formatBytes(size)}`;
  });
  protected readonly saving = linkedSignal<unknown, { busy?: boolean; failure?: string }>({
    source: this.#session,
    computation: () => ({}),
  });

  constructor() {
    const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
    effect((onCleanup) => {
      const [given, local] = [this.#given(), this.#sideFiles()];
      void [this.#attempt(), this.#origins()];
      untracked(() => {
        const sideFiles = new SideFiles(
          given?.url,
          inBrowser ? this.#document.baseURI : '',
          local,
          this.allowedOrigins,
        );
        const session = given && new Session(given, sideFiles, this.#previewers);
        this.#session.set(session);
        session?.choose();
        if (inBrowser) void session?.start(this.outlet());
        onCleanup(() => session?.end());
      });
    });
  }

  /** Reads the file again. */
  reload(): void {
    this.#attempt.update((count) => count + 1);
  }

  protected async save(): Promise<void> {
    const session = this.#session();
    if (!session || this.saving().busy) return;
    const { given, name: filename, size, contentType } = session;
    const meta = {
      url: given.url,
      file: given.blob,
      filename,
      size: size(),
      contentType: contentType(),
      kind: session.file.kind,
    };
    const own = this.onDownload();
    let failure: string | undefined;
    this.saving.set({ busy: true });
    try {
      await (own ? own(meta) : download(meta, given.fetcher, this.#document));
    } catch (cause) {
      failure = `The download failed. ${sentenceOf(cause)}`;
    }
    if (session === this.#session()) this.saving.set({ failure });
  }

  #given(): Given | undefined {
    const blob = this.file() ?? undefined;
    const url = blob ? undefined : this.url() || undefined;
    if (!blob && !url) return undefined;
    return {
      url,
      blob,
      filename: this.filename() || undefined,
      size: this.size(),
      contentType: this.contentType() || undefined,
      fetcher: this.fetcher() ?? undefined,
      probe: this.probe(),
      limits: this.#limits(),
    };
  }
}
