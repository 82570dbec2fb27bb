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
  route: Pick<Route, 'loadComponent' | 'loadChildren'>;
}
