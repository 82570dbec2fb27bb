import { Directive, inject, Input, TemplateRef, ViewContainerRef } from '@angular/core';
import { ɵclearArgsView, ɵcreateArgsView, ɵhaveSameItems } from 'ngt3d/renderer';

/**
 * Gives constructor arguments to an element: `<ngt-box-geometry *args="[2, 1, 1]" />`. When one of them
 * changes, the element is made again. `null` and `[null]` render nothing.
 */
@Directive({ selector: 'ng-template[args]' })
export class NgtArgs {
  private readonly container = inject(ViewContainerRef);
  private readonly template = inject(TemplateRef);
  private current: readonly unknown[] | null = null;

  // A setter, because a signal input would need an effect for every element of a long list.
  @Input()
  set args(value: readonly unknown[] | null | undefined) {
    if (value !== null && value !== undefined && !Array.isArray(value)) {
      throw new TypeError('ngt3d: *args takes an array of constructor arguments, as in *args="[2, 1, 1]".');
    }
    const args = !value || (value.length === 1 && value[0] === null) ? null : value;
    if (args && this.current && ɵhaveSameItems(args, this.current)) return;
    if (this.current) ɵclearArgsView(this.container, this.template);
    this.current = args && copyOf(args);
    if (args) ɵcreateArgsView(this.container, this.template, args);
  }
}

let latestCopy: readonly unknown[] = [];

/** The rows of a list mostly have the same numbers, and then share one copy. */
function copyOf(args: readonly unknown[]): readonly unknown[] {
  if (args.some((item) => Object(item) === item)) return [...args];
  return ɵhaveSameItems(args, latestCopy) ? latestCopy : (latestCopy = [...args]);
}
