import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { highlight } from './highlight';

/** The text of a file, highlighted and with line numbers. */
@Component({
  selector: 'app-code-listing',
  template: `
    <code>
      @for (line of lines(); track line) {
        <span class="line" [style.--indent]="line.indent">
          @for (token of line.tokens; track token) {
            <span [class]="token.kind" [textContent]="token.text"></span>
          }
        </span>
      }
    </code>
  `,
  styleUrl: './code-listing.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodeListing {
  readonly name = input.required<string>();
  readonly text = input.required<string>();

  protected readonly lines = computed(() => highlight(this.name(), this.text()));
}
