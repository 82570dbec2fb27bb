import { ChangeDetectionStrategy, Component, signal } from '@angular/core';

const KEY = 'ngt3d-gallery-theme';

/** A browser may refuse its storage; the choice then lasts until a reload. */
function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** Light or dark. Until it is pressed, the system decides. */
@Component({
  selector: 'app-theme-switch',
  template: `
    <button
      type="button"
      aria-label="Dark theme"
      title="Dark theme"
      [aria-pressed]="dark()"
      (click)="toggle()"
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
      </svg>
    </button>
  `,
  styles: `
    button {
      display: flex;
      padding: 0.55rem;
      border-color: transparent;
      background: none;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ThemeSwitch {
  protected readonly dark = signal(matchMedia('(prefers-color-scheme: dark)').matches);

  constructor() {
    const stored = withStorage((storage) => storage.getItem(KEY));
    if (stored === 'dark' || stored === 'light') this.show(stored);
  }

  protected toggle(): void {
    const theme = this.dark() ? 'light' : 'dark';
    this.show(theme);
    withStorage((storage) => storage.setItem(KEY, theme));
  }

  private show(theme: 'light' | 'dark'): void {
    this.dark.set(theme === 'dark');
    document.documentElement.dataset['theme'] = theme;
  }
}
