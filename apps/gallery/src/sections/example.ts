import type { Route } from '@angular/router';

/** A page of the gallery. */
export interface Example {
  /** Its folder in `examples/`, and its URL. */
  folder: string;
  title: string;
  /** What it teaches. Text between backticks is shown as code. */
  summary: string;
  /** Every file of the folder, in the order to read them. */
  files: readonly string[];
  /** Whether it needs the whole width, with its source below. */
  wide?: boolean;
  route: Pick<Route, 'loadComponent' | 'loadChildren'>;
}

/** A heading of the gallery, with its pages. */
export interface Section {
  title: string;
  examples: readonly Example[];
}
