import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Brings the styles of the buttons to the page. Angular adds a component's with the app's CSP nonce. */
@Component({
  selector: 'ngt-focus-styles',
  template: '',
  styles: `
    ngt-canvas button.ngt-focusable {
      all: initial;
      position: absolute;
      border-radius: 6px;
      pointer-events: none;
    }
    ngt-canvas button.ngt-focusable[hidden] {
      display: none;
    }
    ngt-canvas button.ngt-focusable:focus-visible {
      outline: 3px solid var(--ngt-focus-color, #0b57d0);
      box-shadow: 0 0 0 5px white;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FocusStyles {}
