import {
  Component,
  ElementRef,
  inject,
  Renderer2,
  RendererFactory2,
  RendererStyleFlags2,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideNgtRenderer } from 'ngt3d/renderer';
import { component, configure, stable } from '../../spec-support/render';

/** Gives what `scenario` returns in an app without the renderer, and in one with it. */
async function withoutAndWith<T>(scenario: () => Promise<T>) {
  const results: T[] = [];
  for (const providers of [[], [provideNgtRenderer()], [provideNgtRenderer(), provideNgtRenderer()]]) {
    TestBed.resetTestingModule();
    configure(providers);
    results.push(await scenario());
  }
  return results;
}

describe('DOM components', () => {
  it('render the same markup, through control flow, projection, styles and SVG', async () => {
    const [items, open] = [signal([1, 2, 3]), signal(true)];
    @Component({
      selector: 'app-card',
      template: '<b><ng-content select="i" /></b> @if (open()) { <ng-content /> }',
      styles: 'b { color: red }',
    })
    class Card {
      open = open;
    }
    @Component({
      selector: 'app-shadow',
      template: '<slot></slot>',
      encapsulation: ViewEncapsulation.ShadowDom,
    })
    class Shadow {}
    const Page = component(
      'app-page',
      `@for (item of items(); track item) {
        <app-card [class.odd]="item % 2" [style.width.px]="item" [attr.title]="item"><i>{{ item }}</i> @if (item > 1) { text }</app-card>
      }
      <app-shadow><svg><circle [attr.r]="items().length" /></svg></app-shadow>`,
      { items },
      [Card, Shadow],
    );
    const [plain, ...wrapped] = await withoutAndWith(async () => {
      const fixture = TestBed.createComponent(Page);
      const markup: string[] = [];
      for (const list of [[1, 2, 3], [3, 1, 4], [4], []]) {
        items.set(list);
        open.set(list.length !== 1);
        await stable(fixture);
        markup.push(fixture.nativeElement.innerHTML);
      }
      return markup;
    });
    expect(plain[1]).toMatch(/>3<\/i>.*>1<\/i>.*>4<\/i>/);
    expect(wrapped).toEqual([plain, plain]);
  });

  it('get the same from an injected Renderer2', async () => {
    const Page = component('app-page', '', () => ({
      renderer: inject(Renderer2),
      host: inject(ElementRef).nativeElement,
    }));
    const [plain, ...wrapped] = await withoutAndWith(async () => {
      const { renderer, host } = TestBed.createComponent(Page).componentInstance;
      const [input, before] = [document.createElement('input'), renderer.createText('a')];
      const clicks = jest.fn();
      renderer.appendChild(host, input);
      renderer.insertBefore(host, before, input);
      renderer.setValue(before, 'b');
      renderer.setAttribute(input, 'title', 'x');
      renderer.addClass(input, 'on');
      renderer.setStyle(input, 'font-size', '2px', RendererStyleFlags2.DashCase);
      renderer.setProperty(input, 'value', 'typed');
      const unlisten = [
        renderer.listen(input, 'click', clicks),
        renderer.listen('document', 'click', clicks),
      ];
      input.click();
      unlisten.forEach((stop) => stop());
      input.click();
      const seen = [
        host.innerHTML,
        input.value,
        clicks.mock.calls.length,
        renderer.parentNode(input) === host,
        renderer.nextSibling(before) === input,
      ];
      renderer.removeAttribute(input, 'title');
      renderer.removeClass(input, 'on');
      renderer.removeStyle(input, 'font-size', RendererStyleFlags2.DashCase);
      renderer.removeChild(host, input);
      return [...seen, host.innerHTML, input.outerHTML];
    });
    expect(plain.slice(1, 6)).toEqual(['typed', 2, true, true, 'b']);
    expect(wrapped).toEqual([plain, plain]);
  });
});

it("gives AnimationBuilder the app's own renderer, through whose fields it finds its players", () => {
  const own = { ɵtype: 0, engine: { players: [] } };
  configure([{ provide: RendererFactory2, useValue: { createRenderer: () => own } }, provideNgtRenderer()]);
  const type = { id: '0', encapsulation: ViewEncapsulation.None, styles: [], data: { animation: [] } };
  expect(TestBed.inject(RendererFactory2).createRenderer(document.body, type)).toBe(own);
});
