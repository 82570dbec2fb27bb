import { Directive, input } from '@angular/core';
import type { NgtItemStyle } from './options';

/** What a row's template is given. */
export interface NgtRowContext<T> {
  readonly $implicit: T;
  readonly item: T;
  readonly index: number;
  /** The style that the element around the row has. Applying it again does no harm. */
  readonly style: NgtItemStyle;
}

/** Gives a row's template the type of the items: `<ng-template [ngtRowOf]="rows" let-row>`. */
@Directive({ selector: 'ng-template[ngtRowOf]' })
export class NgtRowOf<T> {
  /** The list's items. Only their type is used. */
  readonly ngtRowOf = input.required<ArrayLike<T> | null | undefined>();

  static ngTemplateContextGuard<T>(_row: NgtRowOf<T>, context: unknown): context is NgtRowContext<T> {
    return !!context;
  }
}
