import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  linkedSignal,
  resource,
  viewChildren,
} from '@angular/core';
import { CodeListing } from './code-listing';
import { CopyButton } from './copy-button';

/** The files of an example, as tabs. The build copies `examples/` to `source/`, so these are the files that run. */
@Component({
  selector: 'app-source-viewer',
  imports: [CodeListing, CopyButton],
  template: `
    <div class="bar">
      <div role="tablist" aria-label="Files">
        @for (file of files(); track file) {
          <button
            #tab
            type="button"
            role="tab"
            aria-controls="source-panel"
            [id]="'tab-' + file"
            [aria-selected]="file === selected()"
            [tabindex]="file === selected() ? 0 : -1"
            (click)="selected.set(file)"
            (keydown)="moveFrom($index, $event)"
          >
            {{ file }}
          </button>
        }
      </div>
      <app-copy-button [text]="text()" />
    </div>
    <div id="source-panel" role="tabpanel" tabindex="0" [aria-labelledby]="'tab-' + selected()">
      @if (text(); as text) {
        <app-code-listing [name]="selected()" [text]="text" />
      } @else if (source.error()) {
        <p role="alert">
          Could not load {{ selected() }}.
          <button type="button" (click)="source.reload()">Try again</button>
        </p>
      }
    </div>
  `,
  styleUrl: './source-viewer.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceViewer {
  readonly folder = input.required<string>();
  readonly files = input.required<readonly string[]>();

  private readonly tabs = viewChildren<ElementRef<HTMLElement>>('tab');
  protected readonly selected = linkedSignal(() => this.files()[0]);
  protected readonly source = resource({
    params: () => `source/${this.folder()}/${this.selected()}`,
    loader: async ({ params: url, abortSignal }) => {
      const response = await fetch(url, { signal: abortSignal, cache: 'no-cache' });
      if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
      return response.text();
    },
  });
  protected readonly text = computed(() => (this.source.hasValue() ? this.source.value() : undefined));

  protected moveFrom(index: number, event: KeyboardEvent): void {
    const count = this.files().length;
    const next = { ArrowLeft: index + count - 1, ArrowRight: index + 1, Home: 0, End: count - 1 }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.selected.set(this.files()[next % count]);
    this.tabs()[next % count].nativeElement.focus();
  }
}
