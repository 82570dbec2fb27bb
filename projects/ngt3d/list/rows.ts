import type { TemplateRef, ViewContainerRef } from '@angular/core';
import type { ListModel } from './headless';
import type { Heights } from './heights';
import type { NgtListRange } from './options';
import { Row, RowContext } from './row';

/** The rows that are in the DOM, in the order of their indices. */
export class Rows<T> {
  all: Row<T>[] = [];

  constructor(
    private readonly container: ViewContainerRef,
    private readonly wrapper: TemplateRef<unknown>,
    private readonly model: ListModel<T>,
  ) {}

  /** Renders `range`, the row at `kept`, and the row that holds `focus`. */
  show(heights: Heights<T>, { start, end }: NgtListRange, kept: number, focus: Element | null): void {
    const focused = focus ? this.all.find((row) => row.element.contains(focus)) : undefined;
    const indices: number[] = [];
    for (let index = start; index <= end; index++) indices.push(index);
    for (const index of [kept, focused ? heights.find(focused.key, focused.index) : -1]) {
      if (index >= 0 && index < heights.count && !indices.includes(index)) indices.push(index);
    }
    indices.sort((a, b) => a - b);

    const byKey = new Map(this.all.map((row) => [row.key, row]));
    const keys = indices.map((index) => heights.keyAt(index));
    const staying = keys.map((key) => {
      const row = byKey.get(key);
      // Of two items with one key, the second gets a row of its own.
      byKey.delete(key);
      return row;
    });
    this.#keepOnly(new Set(staying));

    this.all = indices.map((index, at) => {
      const item = heights.items[index];
      const row = staying[at] ?? this.#create(keys[at], new RowContext(item, index, this.model), at);
      if (staying[at]) this.#move(row, at, row === focused);
      row.index = index;
      row.context.update(item, index);
      return row;
    });
  }

  #keepOnly(staying: Set<Row<T> | undefined>): void {
    for (let at = this.all.length - 1; at >= 0; at--)
      if (!staying.has(this.all[at])) this.container.remove(at);
  }

  #create(key: unknown, context: RowContext<T>, at: number): Row<T> {
    return new Row(key, context, this.container.createEmbeddedView(this.wrapper, { $implicit: context }, at));
  }

  /** An element that is moved loses the focus, so the others move around the one that has it. */
  #move({ view }: Row<T>, at: number, focused: boolean): void {
    const { container } = this;
    for (let there = container.get(at); there && there !== view; there = container.get(at)) {
      if (focused) container.move(there, container.length - 1);
      else container.move(view, at);
    }
  }
}
