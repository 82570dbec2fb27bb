import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** An example's summary, in which text between backticks is code. */
@Component({
  selector: 'app-summary',
  template: `
    @for (part of text().split('\`'); track $index) {
      @if ($odd) {
        <code [textContent]="part"></code>
      } @else {
        <span [textContent]="part"></span>
      }
    }
  `,
  styles: `
    :host {
      color: var(--muted);
    }
    code {
      color: var(--text);
      font-size: 0.875em;
      white-space: nowrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Summary {
  readonly text = input.required<string>();
}
