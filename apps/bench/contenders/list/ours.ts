import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NgtVirtualList } from 'ngt3d/list';
import { enter, HEIGHT, heightOf, LOOKAHEAD, MEASURED, ROW_HEIGHT, ROWS } from './page';

@Component({
  selector: '[id=root]',
  imports: [NgtVirtualList],
  template: `
    <ngt-virtual-list
      class="scroller"
      [items]="rows"
      height="${HEIGHT}"
      [itemHeight]="itemHeight"
      [lookahead]="lookahead"
      estimatedItemHeight="${ROW_HEIGHT}"
    >
      <ng-template let-row>
        <div class="row" [style.height.px]="heightOf(row)">
          <b>{{ row.id }}</b> {{ row.name }}
        </div>
      </ng-template>
    </ngt-virtual-list>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = ROWS;
  protected readonly heightOf = heightOf;
  protected readonly lookahead = LOOKAHEAD ?? 0;
  protected readonly itemHeight = MEASURED ? 'dynamic' : ROW_HEIGHT;
}

void enter(App);
