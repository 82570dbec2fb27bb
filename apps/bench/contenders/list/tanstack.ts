import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  viewChild,
  viewChildren,
} from '@angular/core';
import { injectVirtualizer } from '@tanstack/angular-virtual';
import { enter, HEIGHT, heightOf, MEASURED, ROW_HEIGHT, ROWS } from './page';

@Component({
  selector: '[id=root]',
  template: `
    <div #scroller class="scroller" style="height: ${HEIGHT}px; overflow: auto">
      <div style="position: relative" [style.height.px]="list.getTotalSize()">
        @for (item of list.getVirtualItems(); track item.key) {
          @let row = rows[item.index];
          <div
            #element
            class="row"
            style="position: absolute; top: 0; width: 100%"
            [attr.data-index]="item.index"
            [style.height.px]="heightOf(row)"
            [style.transform]="'translateY(' + item.start + 'px)'"
          >
            <b>{{ row.id }}</b> {{ row.name }}
          </div>
        }
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  private readonly scroller = viewChild<ElementRef<HTMLElement>>('scroller');
  private readonly elements = viewChildren<ElementRef<HTMLElement>>('element');
  protected readonly rows = ROWS;
  protected readonly heightOf = heightOf;
  protected readonly list = injectVirtualizer(() => ({
    scrollElement: this.scroller(),
    count: ROWS.length,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  }));

  constructor() {
    if (!MEASURED) return;
    afterRenderEffect(() =>
      this.elements().forEach(({ nativeElement }) => this.list.measureElement(nativeElement)),
    );
  }
}

void enter(App);
