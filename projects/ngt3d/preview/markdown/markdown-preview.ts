import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { NgtVirtualList } from 'ngt3d/list';
import { injectPreview } from '../previewer';
import { Session } from '../session';
import { render } from './render';
import { sectionsOf } from './sections';
import { toHtml } from './to-html';

const MOST_NOTES = 3;

function slugOf(heading: Element): string {
  return (heading.textContent ?? '')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** Fills its element with a section of the document. */
@Directive({ selector: '[ngtMarkdown]', host: { '(click)': 'followFragment($event)' } })
export class MarkdownSection {
  readonly ngtMarkdown = input.required<string>();
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    const { file, sideFiles } = inject(Session);
    effect(() => {
      try {
        const { html, notes } = toHtml(this.ngtMarkdown());
        this.#element.replaceChildren(render(html, sideFiles));
        for (const note of notes.slice(0, MOST_NOTES)) file.note(note);
      } catch {
        // Quotes or lists nested thousands deep overflow the parser's stack.
        const plain = this.#element.ownerDocument.createElement('pre');
        plain.textContent = this.ngtMarkdown();
        this.#element.replaceChildren(plain);
        file.note('A part is shown as plain text: it is nested too deeply, or its links are too long.');
      }
    });
  }

  /** A link within the document must not change the app's URL. */
  protected followFragment(event: Event): void {
    const target = (event.target as Element).closest('a')?.getAttribute('href')?.toLowerCase();
    if (!target?.startsWith('#')) return;
    event.preventDefault();
    const headings = [...this.#element.querySelectorAll('h1, h2, h3, h4, h5, h6')];
    const heading = headings.find((one) => `#${encodeURI(slugOf(one)).toLowerCase()}` === target);
    const scroller = this.#element.closest('ngt-virtual-list');
    if (heading && scroller)
      scroller.scrollTop += heading.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
  }
}

@Component({
  selector: 'ngt-markdown-preview',
  imports: [NgtVirtualList, MarkdownSection],
  template: `
    <ngt-virtual-list
      role="document"
      [items]="sections()"
      [overscan]="0"
      [estimatedItemHeight]="10000"
      [attr.aria-label]="name"
    >
      <ng-template let-section><div class="ngt-markdown" [ngtMarkdown]="section"></div></ng-template>
    </ngt-virtual-list>
  `,
  styleUrl: './markdown-preview.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MarkdownPreview {
  protected readonly name = inject(Session).name;
  protected readonly sections = injectPreview(async (file) => sectionsOf((await file.readText()).text));
}
