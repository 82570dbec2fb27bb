import { ScrollingModule } from '@angular/cdk/scrolling';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { enter, HEIGHT, heightOf, LOOKAHEAD, ROW_HEIGHT, ROWS } from './page';

@Component({
  selector: '[id=root]',
  imports: [ScrollingModule],
  template: `
    <cdk-virtual-scroll-viewport
      class="scroller"
      style="height: ${HEIGHT}px"
      itemSize="${ROW_HEIGHT}"
      [minBufferPx]="buffer[0]"
      [maxBufferPx]="buffer[1]"
    >
      <div *cdkVirtualFor="let row of rows" class="row" [style.height.px]="heightOf(row)">
        <b>{{ row.id }}</b> {{ row.name }}
      </div>
    </cdk-virtual-scroll-viewport>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = ROWS;
  protected readonly heightOf = heightOf;
  /** 100 and 200 are the defaults. */
  protected readonly buffer =
    LOOKAHEAD === null ? [100, 200] : [3 * ROW_HEIGHT, (3 + LOOKAHEAD) * ROW_HEIGHT];
}

void enter(App);
