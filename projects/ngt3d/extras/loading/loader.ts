import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectProgress } from 'ngt3d/kit';

/**
 * An overlay that shows the progress of loading, and then what failed. Put it in `<ngt-canvas>` beside the
 * scene, where it leaves out what other canvases load, or in any positioned element.
 */
@Component({
  selector: 'ngts-loader',
  template: `
    @if (progress.active()) {
      <div class="veil">
        <div
          class="track"
          role="progressbar"
          aria-valuemin="0"
          aria-valuemax="100"
          [attr.aria-label]="label()"
          [attr.aria-valuenow]="percent()"
        >
          <div class="bar" [style.width.%]="percent()"></div>
        </div>
        <span aria-hidden="true">{{ label() }} {{ percent() }}%</span>
      </div>
    }
    <!-- A live region must be there before its text is. -->
    <div role="alert">
      @if (!progress.active() && progress.errors().length > 0) {
        <p class="failure">{{ errorLabel() }} {{ failed() }}</p>
      }
    </div>
  `,
  styles: `
    :host {
      position: absolute;
      inset: 0;
      color: var(--ngts-loader-color, #fff);
      font-size: 0.875rem;
      pointer-events: none;
    }
    .veil,
    .failure {
      position: absolute;
      background: var(--ngts-loader-background, #17181c);
    }
    .veil {
      inset: 0;
      display: grid;
      place-content: center;
      gap: 0.75rem;
      text-align: center;
      font-variant-numeric: tabular-nums;
    }
    .track {
      width: 12rem;
      outline: 1px solid;
      outline-offset: 2px;
    }
    .bar {
      border-top: 4px solid;
    }
    .failure {
      inset: auto 0 0;
      margin: 0;
      padding: 0.6rem 1rem;
      overflow-wrap: anywhere;
    }
    @media (prefers-reduced-motion: no-preference) {
      /* A load that is over at once does not flash. */
      .veil {
        animation: appear 0.2s 0.1s backwards;
      }
      .bar {
        transition: width 0.2s;
      }
    }
    @keyframes appear {
      from {
        opacity: 0;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsLoader {
  /** The name of the progress bar, which is also shown. */
  readonly label = input('Loading');
  /** What comes before the URLs that failed. */
  readonly errorLabel = input('Could not load');

  protected readonly progress = injectProgress({ scope: 'canvas' });
  protected readonly percent = computed(() => Math.floor(this.progress.progress()));
  protected readonly failed = computed(() =>
    this.progress
      .errors()
      .map((url) => url.slice(0, 200))
      .join(', '),
  );
}
