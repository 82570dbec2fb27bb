import { ScrollingModule } from '@angular/cdk/scrolling';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { enter, HEIGHT, heightOf, ROW_HEIGHT, ROWS } from './page';

@Component({
  selector: '[id=root]',
  imports: [ScrollingModule],
  template: `
    <cdk-virtual-scroll-viewport class="scroller" style="height: ${HEIGHT}px" itemSize="${ROW_HEIGHT}">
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
}

void enter(App);
