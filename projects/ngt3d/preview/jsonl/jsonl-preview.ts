import { ChangeDetectionStrategy, Component, Pipe, type PipeTransform, signal } from '@angular/core';
import { NgtVirtualList } from 'ngt3d/list';
import { faultIn, indentJson, TOO_DEEP } from '../parts/indent-json';
import { injectPreview } from '../previewer';
import { shorten } from '../wording';
import { Records } from './records';

const [LONGEST_CLOSED, LONGEST_OPEN] = [300, 100_000];

/** A pure pipe, so that a line is parsed once. */
@Pipe({ name: 'recordIn' })
export class RecordIn implements PipeTransform {
  transform(row: number, records: Records, open: boolean): { start: string; fault?: string; whole?: string } {
    const text = records.textOf(row);
    const fault = faultIn(text);
    const whole = open ? shorten(fault ? `${fault}\n\n${text}` : indentJson(text), LONGEST_OPEN) : undefined;
    const label = fault && (fault === TOO_DEEP ? 'Nested too deeply' : 'Invalid JSON');
    return { start: shorten(text, LONGEST_CLOSED), fault: label, whole };
  }
}

@Component({
  selector: 'ngt-jsonl-preview',
  imports: [NgtVirtualList, RecordIn],
  template: `
    @if (shown(); as shown) {
      <ngt-virtual-list
        [items]="shown.rows"
        [estimatedItemHeight]="29"
        [attr.aria-label]="shown.name"
        [style.--digits]="shown.digits"
      >
        <ng-template let-row="index">
          @let record = row | recordIn: shown.records : open().has(row);
          <button
            type="button"
            [class.bad]="record.fault"
            [attr.aria-expanded]="open().has(row)"
            (click)="toggle(row)"
          >
            <span class="number">{{ shown.records.numberOf(row) }}</span>
            @if (record.fault) {
              <strong>{{ record.fault }}</strong>
            }
            <span class="start">{{ record.start }}</span>
          </button>
          @if (record.whole) {
            <pre>{{ record.whole }}</pre>
          }
        </ng-template>
      </ngt-virtual-list>
    }
  `,
  styleUrl: './jsonl-preview.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class JsonlPreview {
  protected readonly open = signal<ReadonlySet<number>>(new Set());
  protected readonly shown = injectPreview(async (file) => {
    const { text, truncated } = await file.readText(file.limits.jsonl);
    const records = new Records(text, truncated);
    for (const faults of records.describeFaults()) file.note(faults);
    if (truncated && !records.length) file.note('Its first line is longer than that.');
    const rows: ArrayLike<unknown> = { length: records.length };
    return { records, rows, name: file.name, digits: String(records.numberOf(records.length - 1)).length };
  });

  protected toggle(row: number): void {
    const open = new Set(this.open());
    if (!open.delete(row)) open.add(row);
    this.open.set(open);
  }
}
