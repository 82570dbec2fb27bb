import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  NgZone,
  numberAttribute,
  output,
  signal,
  TemplateRef,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { ListModel } from './headless';
import type { NgtListAlign, NgtListRange } from './options';
import { countsRows, type NgtRowAttributes, rowAttributes } from './roles';
import { RowSizes } from './row-sizes';
import { NgtRowOf } from './row-template';
import { Rows } from './rows';
import { Scroller } from './scroller';

/** A scroller that renders only the rows in view, from the `<ng-template>` inside it. */
@Component({
  selector: 'ngt-virtual-list',
  exportAs: 'ngtVirtualList',
  imports: [NgTemplateOutlet],
  template: `
    <div #header class="ngt-list-header"><ng-content select="[ngtListHeader]" /></div>
    <div #body class="ngt-list-rows"><ng-container #outlet /></div>
    <ng-template #wrapper let-context>
      <div><ng-container *ngTemplateOutlet="template(); context: context" /></div>
    </ng-template>
  `,
  styleUrl: './virtual-list.css',
  host: {
    tabindex: '0',
    '[attr.role]': 'role()',
    '[attr.aria-rowcount]': 'rowCount()',
    '[style.height]': 'cssHeight()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtVirtualList<T> {
  /** An array, or anything with a length and indices. Give a new one to change it. */
  readonly items = input.required<ArrayLike<T> | null | undefined>();
  /** Pixels, or `'dynamic'` to measure each row. */
  readonly itemHeight = input('dynamic', {
    transform: (value: number | 'dynamic' | `${number}`): number | 'dynamic' =>
      value === 'dynamic' ? value : Number(value),
  });
  /** The height of a row that is not yet measured. */
  readonly estimatedItemHeight = input(40, { transform: numberAttribute });
  /** Pixels, or a CSS length. */
  readonly height = input<number | string>('100%');
  /** How many rows are rendered on each side of the view. */
  readonly overscan = input(3, { transform: numberAttribute });
  /** Further rows to render ahead of a moving view, so that fewer frames have to render any. */
  readonly lookahead = input(0, { transform: numberAttribute });
  /** What a row's element, height and place in the view follow when `items` changes. The default is its index. */
  readonly getItemKey = input<(item: T, index: number) => unknown>();
  /** The list's ARIA role, from which that of the rows follows. */
  readonly role = input<string | null>('list');
  /** Attributes for the element around a row, over its role and position. It may read signals. */
  readonly rowAttributes = input<(item: T, index: number) => NgtRowAttributes>();
  /** A row that stays rendered when out of view, as the target of `aria-activedescendant` must. */
  readonly keepIndex = input<number | null | undefined>();

  /** The scroller's `scrollTop`, on each scroll event. */
  readonly scrolled = output<number>();
  /** The first and the last index in view, when either changes. */
  readonly rangeChange = output<NgtListRange>();

  private readonly typedRow = contentChild(NgtRowOf, { read: TemplateRef });
  private readonly plainRow = contentChild(TemplateRef, { descendants: false });
  private readonly header = viewChild.required<ElementRef<HTMLElement>>('header');
  private readonly body = viewChild.required<ElementRef<HTMLElement>>('body');
  private readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
  private readonly wrapper = viewChild.required<TemplateRef<unknown>>('wrapper');

  protected readonly template = computed(() => this.typedRow() ?? this.plainRow() ?? null);
  protected readonly rowCount = computed(() =>
    countsRows(this.role()) ? this.#model.heights().count : null,
  );
  /** The default is in the style sheet, where a class can override it. */
  protected readonly cssHeight = computed(() => {
    const height = this.height();
    return height === '100%' ? null : Number.isFinite(Number(height)) ? `${height}px` : height;
  });

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  readonly #destroyRef = inject(DestroyRef);
  readonly #scroller = new Scroller(this.#host);
  readonly #model: ListModel<T> = new ListModel<T>(
    {
      items: () => this.items() ?? [],
      itemHeight: this.itemHeight,
      estimatedItemHeight: this.estimatedItemHeight,
      overscan: this.overscan,
      lookahead: this.lookahead,
      containerHeight: () => this.#scroller.height() ?? Number(String(this.height()).replace(/px$/, '')),
      scrollTop: this.#scroller.scrollTop,
    },
    this.getItemKey,
  );
  readonly #request = signal<{ index: number; align: NgtListAlign } | null>(null);
  #rows: Rows<T> | undefined;
  #sizes: RowSizes<T> | undefined;
  #total: number | undefined;
  #reported: NgtListRange = { start: 0, end: -1 };

  constructor() {
    // A request waits for change detection, so that it counts in items that were set just before it.
    effect(() => {
      const request = this.#request();
      if (request) this.#model.scrollToIndex(request.index, request.align);
    });
    effect(() => this.#render());
    afterNextRender(() => this.#connect());
    afterRenderEffect(() => this.#afterRender());
  }

  /** The first and the last index in view. */
  visibleRange(): NgtListRange {
    return this.#model.visibleRange();
  }

  /** Brings a row into view. With measured heights, it is aligned again as the rows around it are measured. */
  scrollToIndex(index: number, align: NgtListAlign = 'start'): void {
    this.#request.set({ index, align });
  }

  #render(): void {
    const model = this.#model;
    const [heights, range, kept] = [model.heights(), model.renderedRange(), this.keepIndex() ?? -1];
    const rows = (this.#rows ??= new Rows(this.outlet(), this.wrapper(), model));
    const focus = (this.#host.getRootNode?.() as Document | undefined)?.activeElement ?? null;
    untracked(() => rows.show(heights, range, kept, focus));

    const [role, own] = [this.role(), this.rowAttributes()];
    for (const row of rows.all) {
      row.describe(rowAttributes(role, row.index, heights.count, own?.(heights.items[row.index], row.index)));
    }
    this.#place();
  }

  /** It does not read the position itself, so a move that changes no row leaves the rows alone. */
  #place(): void {
    const model = this.#model;
    const [heights, shift, total] = [model.heights(), model.shift(), model.totalHeight()];
    if (total !== this.#total) this.body().nativeElement.style.height = `${total}px`;
    this.#total = total;
    const height = heights.measured ? undefined : heights.usual;
    for (const row of this.#rows?.all ?? []) row.place(heights.offsetOf(row.index) + shift, height);
  }

  #afterRender(): void {
    const model = this.#model;
    const [{ measured }, range] = [model.heights(), model.visibleRange()];
    // These decide which rows there are, and where the scroller has to be.
    void [model.renderedRange(), model.scrollTop(), this.keepIndex(), this.#scroller.height()];
    untracked(() => {
      const fresh = this.#sizes?.watch(measured ? (this.#rows?.all ?? []) : []);
      if (fresh) this.#measureRows();
      this.#scroller.moveTo(model.scrollTop());
    });
    const { start, end } = this.#reported;
    if (range !== model.visibleRange() || (range.start === start && range.end === end)) return;
    this.#reported = range;
    this.#zone.run(() => this.rangeChange.emit(range));
  }

  /** Moves the rows at once: an observer reports just before the paint, too late for change detection. */
  #measureRows(): void {
    if (!this.#model.measure(this.#sizes?.read() ?? [])) return;
    this.#place();
    this.#scroller.moveTo(this.#model.scrollTop());
  }

  #connect(): void {
    const [host, header, scroller] = [this.#host, this.header().nativeElement, this.#scroller];
    const onScroll = (): void => this.scrolled.emit(scroller.follow(() => this.#model.settle()));
    const onKey = (event: KeyboardEvent): void => this.#jump(event);
    host.addEventListener('scroll', onScroll, { passive: true });
    host.addEventListener('keydown', onKey);

    scroller.measure(header);
    const onResize = (): void => {
      scroller.measure(header);
      if (host.clientHeight) scroller.moveTo(this.#model.scrollTop());
    };
    const observer = typeof ResizeObserver === 'function' ? new ResizeObserver(onResize) : undefined;
    observer?.observe(host);
    observer?.observe(header);
    this.#sizes = new RowSizes(() => this.#measureRows());

    this.#destroyRef.onDestroy(() => {
      host.removeEventListener('scroll', onScroll);
      host.removeEventListener('keydown', onKey);
      observer?.disconnect();
      this.#sizes?.stop();
      scroller.stop();
    });
  }

  /** The browser animates Home and End towards a height that measuring changes on the way. */
  #jump(event: KeyboardEvent): void {
    if (event.target !== this.#host || event.defaultPrevented) return;
    if (event.key === 'Home') this.scrollToIndex(0);
    else if (event.key === 'End') this.scrollToIndex(Infinity, 'end');
    else return;
    event.preventDefault();
  }
}
