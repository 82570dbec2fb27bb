import { type EmbeddedViewRef, signal, type WritableSignal } from '@angular/core';
import type { ListModel } from './headless';
import type { NgtItemStyle } from './options';
import type { NgtRowAttributes } from './roles';
import type { NgtRowContext } from './row-template';

/** Signals behind the getters refresh just the templates that read what has changed. */
export class RowContext<T> implements NgtRowContext<T> {
  // Not #private: the outlet reads a context through a proxy.
  private readonly currentItem: WritableSignal<T>;
  private readonly currentIndex: WritableSignal<number>;
  private readonly model: ListModel<T>;

  constructor(item: T, index: number, model: ListModel<T>) {
    this.currentItem = signal(item);
    this.currentIndex = signal(index);
    this.model = model;
  }

  get $implicit(): T {
    return this.currentItem();
  }

  get item(): T {
    return this.currentItem();
  }

  get index(): number {
    return this.currentIndex();
  }

  get style(): NgtItemStyle {
    // The list's style sheet knows this mark, and keeps a row that applies the style from moving twice.
    const marked = { ...this.model.styleOf(this.index), '--ngt-list-placed': '1' };
    return marked;
  }

  update(item: T, index: number): void {
    this.currentItem.set(item);
    this.currentIndex.set(index);
  }
}

/** A rendered row, and the element around it. It writes to the DOM only what differs. */
export class Row<T> {
  readonly element: HTMLElement;
  index = -1;
  #top: number | undefined;
  #height: number | undefined;
  #attributes: NgtRowAttributes = {};

  constructor(
    readonly key: unknown,
    readonly context: RowContext<T>,
    readonly view: EmbeddedViewRef<unknown>,
  ) {
    this.element = view.rootNodes[0];
  }

  place(top: number, height: number | undefined): void {
    if (top !== this.#top) this.element.style.transform = `translateY(${top}px)`;
    if (height !== this.#height) this.element.style.height = height === undefined ? '' : `${height}px`;
    this.#top = top;
    this.#height = height;
  }

  describe(attributes: NgtRowAttributes): void {
    const before = this.#attributes;
    this.#attributes = attributes;
    for (const name in before) if (!(name in attributes)) this.element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === before[name]) continue;
      if (value === null || value === undefined) this.element.removeAttribute(name);
      else this.element.setAttribute(name, String(value));
    }
  }
}
