import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { NgtVirtualList } from 'ngt3d/list';
import { Session } from '../session';
import type { Lines } from './lines';

export interface Token {
  text: string;
  /** Class names. */
  type: string;
}

export interface Listed {
  lines: Lines;
  tokensOf?: (row: number) => readonly Token[];
}

/** Numbered lines. */
@Component({
  selector: 'ngt-preview-listing',
  imports: [NgtVirtualList],
  template: `
    <ngt-virtual-list
      [items]="rows()"
      [itemHeight]="20"
      [overscan]="10"
      [attr.aria-label]="name"
      [style.--digits]="digits()"
      [style.--ngt-list-width.ch]="digits() + listed().lines.widest + 4"
    >
      <ng-template let-row="index">
        <div class="line">
          <span class="number">{{ listed().lines.numberOf(row) || '' }}</span>
          <code>
            @for (token of tokensOf()(row); track $index) {
              <span [class]="token.type">{{ token.text }}</span>
            }
          </code>
        </div>
      </ng-template>
    </ngt-virtual-list>
  `,
  styleUrl: './listing.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Listing {
  readonly listed = input.required<Listed>();

  protected readonly name = inject(Session).name;
  protected readonly rows = computed((): ArrayLike<unknown> => ({ length: this.listed().lines.length }));
  protected readonly digits = computed(() => String(this.listed().lines.lastNumber).length);
  protected readonly tokensOf = computed(() => {
    const { lines, tokensOf } = this.listed();
    return tokensOf ?? ((row: number): readonly Token[] => [{ text: lines.textOf(row), type: '' }]);
  });
}
