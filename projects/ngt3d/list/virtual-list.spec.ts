import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgtRowOf, NgtVirtualList } from 'ngt3d/list';

@Component({
  imports: [NgtVirtualList, NgtRowOf],
  template: `
    <ngt-virtual-list
      [items]="items()"
      [itemHeight]="40"
      [height]="200"
      [overscan]="1"
      [lookahead]="lookahead()"
      [getItemKey]="key"
      [role]="role()"
      [rowAttributes]="attributes"
      [keepIndex]="active()"
      (scrolled)="events.push($event)"
      (rangeChange)="events.push($event)"
    >
      <ng-template [ngtRowOf]="items()" let-item let-index="index">{{ index }}:{{ item }}</ng-template>
    </ngt-virtual-list>
  `,
})
class Shelf {
  readonly items = signal([...'abcdefghijklmnopqrstuvwxyz']);
  readonly role = signal('list');
  readonly lookahead = signal(0);
  readonly active = signal(-1);
  readonly events: unknown[] = [];
  readonly key = (item) => item;
  readonly attributes = (_, index) =>
    index === this.active() ? { 'aria-selected': true, 'aria-setsize': 2 } : {};
}

async function render() {
  const fixture = TestBed.createComponent(Shelf);
  await fixture.whenStable();
  const host: HTMLElement = fixture.nativeElement.firstElementChild;
  const rows = async () => (
    await fixture.whenStable(),
    [...host.querySelectorAll<HTMLElement>('.ngt-list-rows > *')]
  );
  const scroll = (top) => {
    host.scrollTop = top;
    host.dispatchEvent(new Event('scroll'));
    return fixture.whenStable();
  };
  const texts = async () => (await rows()).map((row) => row.textContent).join(' ');
  return { shelf: fixture.componentInstance, host, rows, scroll, texts };
}

describe('NgtVirtualList', () => {
  it('renders the view and the overscan, and reports a range only when it changes', async () => {
    const { shelf, rows, scroll, texts } = await render();
    expect(await texts()).toBe('0:a 1:b 2:c 3:d 4:e 5:f');
    await scroll(410);
    await scroll(420);
    expect(await texts()).toBe('9:j 10:k 11:l 12:m 13:n 14:o 15:p 16:q');
    expect((await rows())[0].style.cssText).toBe('transform: translateY(360px); height: 40px;');
    expect(shelf.events).toEqual([{ start: 0, end: 4 }, 410, { start: 10, end: 15 }, 420]);
    shelf.items.set([]);
    expect(await rows()).toEqual([]);
  });

  it('with a lookahead, reports each move but renders only when the rows run out', async () => {
    const { shelf, rows, scroll, texts } = await render();
    shelf.lookahead.set(2);
    const [first] = await rows();
    await scroll(40);
    await scroll(120);
    expect(await texts()).toBe('0:a 1:b 2:c 3:d 4:e 5:f 6:g 7:h 8:i');
    expect(shelf.events.at(-1)).toEqual({ start: 3, end: 7 });
    await scroll(160);
    expect(await texts()).toBe('3:d 4:e 5:f 6:g 7:h 8:i 9:j 10:k 11:l');
    expect(await rows()).not.toContain(first);
  });

  it('keeps an element for each key, in order, and renders items that share a key', async () => {
    const { shelf, rows, texts } = await render();
    const [a, b] = await rows();
    shelf.items.set([...'bxaxb']);
    expect(await texts()).toBe('0:b 1:x 2:a 3:x 4:b');
    expect([(await rows()).indexOf(a), (await rows()).indexOf(b)]).toEqual([2, 0]);
    shelf.items.set([...'xxb']);
    expect(await texts()).toBe('0:x 1:x 2:b');
  });

  it('gives rows the role and position that suit the list, under those of the user', async () => {
    const { shelf, host, rows } = await render();
    const lastRow = async () => {
      const attributes = [...(await rows()).at(-1)!.attributes].filter(({ name }) => name !== 'style');
      return Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
    };
    expect(await lastRow()).toEqual({ role: 'listitem', 'aria-posinset': '6', 'aria-setsize': '26' });
    shelf.role.set('tree');
    shelf.active.set(20);
    expect(await lastRow()).toEqual({
      role: 'treeitem',
      'aria-posinset': '21',
      'aria-setsize': '2',
      'aria-selected': 'true',
    });
    shelf.role.set('grid');
    shelf.active.set(-1);
    expect(await lastRow()).toEqual({ role: 'row', 'aria-rowindex': '6' });
    expect(host.getAttribute('aria-rowcount')).toBe('26');
  });
});
