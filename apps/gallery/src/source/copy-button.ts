import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';

/** Copies a text to the clipboard, and says whether that worked. */
@Component({
  selector: 'app-copy-button',
  template: `
    <span role="status">{{ outcome() }}</span>
    <button type="button" [disabled]="text() === undefined" (click)="copy()">Copy</button>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 0.5rem;
      font-size: 0.8rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyButton {
  readonly text = input.required<string | undefined>();

  protected readonly outcome = linkedSignal({ source: this.text, computation: () => '' });

  protected async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text() ?? '');
      this.outcome.set('Copied');
    } catch {
      this.outcome.set('The browser refused');
    }
  }
}
