import { ChangeDetectionStrategy, Component, Pipe, type PipeTransform } from '@angular/core';
import { type NgtRowAttributes, NgtVirtualList } from 'ngt3d/list';
import { injectPreview } from '../previewer';
import { plural, shorten } from '../wording';
import { readTable, type Table } from './table';

const LONGEST_CELL = 1000;
const NUMBER = /^\s*[-+]?[\d.,]*\d(e[-+]?\d+)?%?\s*$/i;

/** Sizes and aligns the columns by the first rows. */
function columnsOf(table: Table): { name: string; width: number; numeric: boolean }[] {
  const rows = Array.from({ length: Math.min(table.length, 50) }, (_, row) => table.cellsOf(row));
  if (table.length) rows.push(table.cellsOf(table.length - 1));
  return table.header.map((name, column) => {
    const cells = rows.map((row) => row[column].slice(0, 40)).filter((cell) => cell.trim());
    return {
      name: shorten(name, 200),
      width: Math.min(40, Math.max(4, name.length, ...cells.map((cell) => cell.length))) + 4,
      numeric: cells.length > 0 && cells.every((cell) => NUMBER.test(cell)),
    };
  });
}

/** A pure pipe, so that a row is parsed once. */
@Pipe({ name: 'cellsIn' })
export class CellsIn implements PipeTransform {
  transform(row: number, table: Table): string[] {
    return table.cellsOf(row).map((cell) => shorten(cell, LONGEST_CELL));
  }
}

@Component({
  selector: 'ngt-table-preview',
  imports: [NgtVirtualList, CellsIn],
  template: `
    @if (shown(); as shown) {
      <div role="table" [attr.aria-label]="shown.name" [attr.aria-rowcount]="shown.rowCount">
        <ngt-virtual-list
          role="rowgroup"
          [items]="shown.rows"
          [estimatedItemHeight]="29"
          [rowAttributes]="belowHeader"
          [style.--ngt-list-width.ch]="shown.width"
        >
          <div ngtListHeader class="row header" role="row" aria-rowindex="1">
            @for (column of shown.columns; track $index) {
              <div
                role="columnheader"
                [class.numeric]="column.numeric"
                [style.width.ch]="column.width"
                [textContent]="column.name"
              ></div>
            }
          </div>
          <ng-template let-row="index">
            <div class="row">
              @for (cell of row | cellsIn: shown.table; track $index) {
                <div
                  role="cell"
                  [class.numeric]="shown.columns[$index].numeric"
                  [style.width.ch]="shown.columns[$index].width"
                  [textContent]="cell"
                ></div>
              }
            </div>
          </ng-template>
        </ngt-virtual-list>
      </div>
      <p>{{ shown.summary }}</p>
    }
  `,
  styleUrl: './table-preview.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TablePreview {
  protected readonly belowHeader = (_: unknown, row: number): NgtRowAttributes => ({
    'aria-rowindex': row + 2,
  });
  protected readonly shown = injectPreview(async (file) => {
    const { text, truncated } = await file.readText(file.limits.csv);
    const table = await readTable(text, file.kind === 'tsv' ? '\t' : ',', truncated, file.signal);
    for (const note of table.notes) file.note(note);
    if (!table.header.length) return undefined;
    const columns = columnsOf(table);
    return {
      table,
      columns,
      name: file.name,
      rows: { length: table.length } as ArrayLike<unknown>,
      rowCount: truncated ? -1 : table.length + 1,
      width: columns.reduce((sum, { width }) => sum + width, 0),
      summary: `${truncated ? 'First ' : ''}${plural(table.length, 'row')} · ${plural(columns.length, 'column')}`,
    };
  });
}
