import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { repeat } from '../after-render';
import { isPlain, isRecord } from '../values/equal';
import { abbreviate } from '../schema/numbers';
import { DialControl } from './control';
import { DialRow } from './row';

const SAMPLES = 60;
/** What lies deeper is left out, which also ends a value that contains itself. */
const DEEPEST = 3;

/** Shows a value that cannot be edited, and for a number, a graph of its last 60 samples. */
@Component({
  selector: 'dial-monitor',
  imports: [DialRow],
  template: `
    <dial-row [control]="this">
      <div class="dial-readout">
        @if (hasGraph()) {
          <svg viewBox="0 0 59 100" preserveAspectRatio="none" aria-hidden="true">
            <polyline [attr.points]="points()" />
          </svg>
        }
        <output aria-live="off" [id]="inputId">{{ text() }}</output>
      </div>
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialMonitor extends DialControl<never, unknown> {
  protected readonly points = signal('');
  protected readonly text = computed(() => print(this.shown()));
  protected readonly hasGraph = computed(
    () => typeof this.shown() === 'number' && this.schema().graph !== false,
  );

  private readonly reading = signal<unknown>(undefined);
  private readonly shown = computed(() => (this.schema().read ? this.reading() : this.current()));
  private samples: number[] = [];

  constructor() {
    super();
    repeat(
      computed(() => (this.schema().read || this.hasGraph() ? (this.schema().interval ?? 100) : 0)),
      () => this.sample(),
    );
  }

  private sample(): void {
    const { read, min, max } = this.schema();
    if (read) {
      // As text, since a vector that changes in place would be no news to a signal.
      const reading = read();
      this.reading.set(typeof reading === 'number' ? reading : print(reading));
    }
    const value = this.shown();
    if (!this.hasGraph() || !Number.isFinite(value)) return;
    this.samples = [...this.samples, value as number].slice(-SAMPLES);
    const low = min ?? Math.min(...this.samples);
    const range = (max ?? Math.max(...this.samples)) - low;
    const points = this.samples.map((sample, index, { length }) => {
      const height = range ? Math.min(1, Math.max(0, (sample - low) / range)) : 0.5;
      return `${SAMPLES - length + index},${(100 - height * 100).toFixed(1)}`;
    });
    this.points.set(points.join(' '));
  }
}

function print(value: unknown, depth = 0): string {
  if (typeof value === 'number') return abbreviate(value);
  if (!isRecord(value)) return `${value ?? ''}`;
  if (depth === DEEPEST) return '…';
  const inner = (part: unknown): string => print(part, depth + 1);
  if (Symbol.iterator in value) return Array.from(value as unknown as Iterable<unknown>, inner).join(', ');
  if (!isPlain(value)) return `${value}`;
  return Object.entries(value)
    .map(([name, member]) => `${name}: ${inner(member)}`)
    .join(', ');
}
