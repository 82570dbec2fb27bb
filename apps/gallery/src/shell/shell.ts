import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { SECTIONS } from '../examples';
import { ThemeSwitch } from './theme-switch';

/** The frame around every page: the name, and the list of examples, which folds away on a narrow screen. */
@Component({
  selector: 'app-shell',
  imports: [RouterLink, RouterLinkActive, RouterOutlet, ThemeSwitch],
  template: `
    <header>
      <button class="skip" type="button" (click)="main.focus()">Skip to the content</button>
      <a class="brand" routerLink="/" (click)="open.set(false)">
        <img src="icon.svg" alt="" width="28" height="28" />
        ngt3d
      </a>
      <app-theme-switch />
      <button
        class="menu"
        type="button"
        aria-controls="examples"
        [aria-expanded]="open()"
        (click)="open.set(!open())"
      >
        Examples
      </button>
      <nav id="examples" aria-label="Examples" [class.open]="open()">
        @for (section of sections; track section.title) {
          <p [id]="'section-' + $index">{{ section.title }}</p>
          <ul [aria-labelledby]="'section-' + $index">
            @for (example of section.examples; track example.folder) {
              <li>
                <a
                  [routerLink]="example.folder"
                  routerLinkActive
                  ariaCurrentWhenActive="page"
                  (click)="leaveMenu(main)"
                >
                  {{ example.title }}
                </a>
              </li>
            }
          </ul>
        }
      </nav>
    </header>
    <main #main tabindex="-1"><router-outlet /></main>
  `,
  styleUrl: './shell.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  protected readonly sections = SECTIONS;
  protected readonly open = signal(false);

  /** A folded menu cannot keep the focus. */
  protected leaveMenu(main: HTMLElement): void {
    if (this.open()) main.focus({ preventScroll: true });
    this.open.set(false);
  }
}
