import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { type Fact, Facts } from '../parts/facts';
import { injectPreview } from '../previewer';
import { Session } from '../session';
import { formatCount, shorten } from '../wording';
import { type Dtype, formatValue, type Value } from './dtype';
import { readNpy } from './read-npy';

const MOST_LISTED = 64;

function statisticsOf(values: readonly Value[], dtype: Dtype): Fact[] {
  const real = values.filter((value) => !Number.isNaN(value));
  const skipped: Fact[] =
    real.length < values.length ? [['NaN, left out', formatCount(values.length - real.length)]] : [];
  if (!real.length) return skipped;
  const sum = real.reduce((total: number, value) => total + Number(value), 0);
  // The sum of large doubles can overflow where their mean does not.
  const mean = Number.isFinite(sum)
    ? sum / real.length
    : real.reduce((total: number, value) => total + Number(value) / real.length, 0);
  return [
    [
      'Min',
      formatValue(
        real.reduce((a, b) => (b < a ? b : a)),
        dtype,
      ),
    ],
    [
      'Max',
      formatValue(
        real.reduce((a, b) => (b > a ? b : a)),
        dtype,
      ),
    ],
    ['Mean', Number.isSafeInteger(mean) ? String(mean) : String(Number(mean.toPrecision(7)))],
    ...skipped,
  ];
}

@Component({
  selector: 'ngt-npy-preview',
  imports: [Facts],
  template: `
    @if (array(); as array) {
      <ngt-preview-facts [facts]="array.facts" />
      @if (array.listed.length) {
        <p class="heading">
          Values <span class="quiet">{{ array.listing }}</span>
        </p>
        <ol [style.--width.ch]="array.widest + 2">
          @for (value of array.listed; track $index) {
            <li>{{ value }}</li>
          }
        </ol>
        <p class="heading">
          Statistics <span class="quiet">{{ array.sample }}</span>
        </p>
        <ngt-preview-facts [facts]="array.statistics" />
      } @else {
        <p class="heading quiet">{{ array.absence }}</p>
      }
    }
  `,
  styleUrls: ['../parts/sheet.css', './npy-preview.css'],
  host: { tabindex: '0' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NpyPreview {
  readonly #source = inject(Session).source;

  protected readonly array = injectPreview(async (file) => {
    const {
      version,
      dtype,
      shape,
      count,
      fortran,
      values = [],
      storageOrder,
    } = await readNpy(file, this.#source);
    const listed = values.slice(0, MOST_LISTED).map((value) => formatValue(value, dtype));
    const share = (length: number): string =>
      length < count ? `the first ${formatCount(length)}` : `all ${formatCount(length)}`;
    const facts: Fact[] = [
      ['dtype', shorten(dtype.name, 1000)],
      ['Shape', `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`],
      ['Order', fortran ? 'Fortran (column-major)' : 'C (row-major)'],
      ['Elements', formatCount(count)],
      ['Version', version],
    ];
    return {
      facts,
      listed,
      widest: Math.max(3, ...listed.map((value) => value.length)),
      listing: `${share(listed.length)}, in ${storageOrder ? 'storage order: the first index varies fastest' : 'row-major order'}`,
      sample: `of ${share(values.length)}`,
      statistics: statisticsOf(values, dtype),
      absence: count === 0n ? 'The array is empty.' : 'Values of this dtype are not shown.',
    };
  });
}
