// What this folder assumes of the order of Angular's calls, tested on plain DOM with no ngt3d in the way.
// Angular promises none of it. A failure here names the file that has to learn the new order.
import {
  Component,
  Directive,
  Input,
  output,
  RendererFactory2,
  signal,
  TemplateRef,
  ViewContainerRef,
  inject,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';

let calls: string[] = [];
let defined = 0;
const NOTED =
  'createElement createComment appendChild insertBefore removeChild parentNode destroyNode destroy setAttribute setProperty listen';

function nameOf(value: unknown) {
  if (value instanceof Comment) return 'anchor';
  return value instanceof Element ? value.localName : typeof value === 'string' ? value : '';
}

function define(selector: string, template: string, members: object = {}, imports: any[] = []) {
  return Component({ selector, template, imports, host: { [`data-${defined++}`]: '' } })(
    class {
      constructor() {
        Object.assign(this, members);
      }
    },
  );
}

/** Renders a template in a `<div>`. `during` gives the calls of the named methods that an action causes. */
function record(template: string, members: object = {}, imports: any[] = []) {
  const factory: any = TestBed.inject(RendererFactory2);
  const { createRenderer } = factory;
  factory.begin = () => calls.push('begin');
  factory.end = () => calls.push('end');
  factory.createRenderer = (host: unknown, type: unknown) => {
    calls.push(`createRenderer ${nameOf(host)}`);
    const dom = createRenderer.call(factory, host, type);
    const renderer = Object.create(dom);
    for (const method of NOTED.split(' ')) {
      renderer[method] = (...parameters: unknown[]) => {
        const named = method === 'createComment' ? [] : parameters.slice(0, method.startsWith('set') ? 2 : 3);
        calls.push([method, ...named.map(nameOf)].filter(Boolean).join(' '));
        return dom[method]?.(...parameters);
      };
    }
    return renderer;
  };
  calls = [];
  const fixture = TestBed.createComponent(define('app-page', template, members, imports));
  const during = (methods: string, action: () => unknown = () => undefined) => {
    action();
    fixture.detectChanges();
    return calls
      .splice(0)
      .filter((call) => methods.split(' ').includes(call.split(' ')[0]) && !/ (data-|ng-)/.test(call));
  };
  return { during, fixture };
}

const Shelf = define('app-shelf', '<nav><ng-content /></nav>');

/** Hands its container and template to the test, as `*args` has them. */
function byHand() {
  const found = {} as { container: ViewContainerRef; template: TemplateRef<unknown> };
  const type = Directive({ selector: 'ng-template[byHand]' })(
    class {
      constructor() {
        Object.assign(found, { container: inject(ViewContainerRef), template: inject(TemplateRef) });
      }
    },
  );
  return { found, type };
}

describe('provider.ts', () => {
  it('the factory is told of the beginning and the end of a pass, around its changes', () => {
    const title = signal('a');
    const { during } = record('<p [title]="title()"></p>', { title });
    during('');
    const pass = during('begin end setProperty', () => title.set('b'));
    const at = pass.indexOf('setProperty p title');
    expect(pass.slice(at - 1, at + 2)).toEqual(['begin', 'setProperty p title', 'end']);
  });
});

describe('lender.ts', () => {
  it("a component's renderer is made right after its host, and its template begins after its content", () => {
    const { during } = record('<app-shelf><b></b></app-shelf><p></p>', {}, [Shelf]);
    expect(during('createElement createRenderer').slice(-5)).toEqual([
      'createElement app-shelf',
      'createRenderer app-shelf',
      'createElement b',
      'createElement p',
      'createElement nav',
    ]);
  });

  it('a node is appended as it is made, unless it is projected', () => {
    const { during } = record('<app-shelf><b><i></i></b></app-shelf>', {}, [Shelf]);
    expect(during('createElement appendChild').slice(-8)).toEqual([
      'createElement app-shelf',
      'appendChild div app-shelf',
      'createElement b',
      'createElement i',
      'appendChild b i',
      'createElement nav',
      'appendChild app-shelf nav',
      'appendChild nav b',
    ]);
  });

  it("the roots of a view wait, and the anchor's parent is asked for just before they are inserted", () => {
    const on = signal(false);
    const { during } = record('<p>@if (on()) { <b></b><i></i> }</p>', { on });
    during('');
    expect(during('createElement appendChild parentNode insertBefore', () => on.set(true))).toEqual([
      'createElement b',
      'createElement i',
      'parentNode anchor',
      'insertBefore p b anchor',
      'insertBefore p i anchor',
    ]);
  });

  it('projected content is said to be destroyed with the view around its slot, and then comes again', () => {
    const on = signal(true);
    const Door = define('app-door', '@if (on()) { <ng-content /> }', { on });
    const { during } = record('<app-door><b></b></app-door>', {}, [Door]);
    during('');
    expect(during('destroyNode', () => on.set(false))).toEqual(['destroyNode b']);
    expect(during('createElement insertBefore', () => on.set(true))).toEqual([
      'insertBefore app-door b anchor',
    ]);
  });
});

describe('scene-renderer.ts', () => {
  it('only the roots of a destroyed view are named, and each component in it has its renderer destroyed', () => {
    const on = signal(true);
    const { during } = record('@if (on()) { <p><b></b><app-shelf /></p> }', { on }, [Shelf]);
    during('');
    expect(during('destroyNode destroy', () => on.set(false))).toEqual(['destroyNode p', 'destroy']);
  });

  it('a view that is moved is removed and inserted within one pass, and is not destroyed', () => {
    const items = signal([1, 2]);
    const { during } = record('@for (item of items(); track item) { <p></p> }', { items });
    during('');
    const moves = during('removeChild insertBefore destroyNode end', () => items.set([2, 1]));
    const pass = moves.slice(0, moves.indexOf('end')).map((call) => call.split(' ')[0]);
    expect(new Set(pass)).toEqual(new Set(['removeChild', 'insertBefore']));
    expect(pass.at(-1)).toBe('insertBefore');
  });

  it('each binding is set in the first pass, in the order written, even to undefined', () => {
    const { during } = record('<p [title]="undefined" [id]="1" [lang]="undefined"></p>');
    expect(during('setProperty')).toEqual(['setProperty p title', 'setProperty p id', 'setProperty p lang']);
  });
});

describe('handles.ts', () => {
  it("a container's anchor is handled just before the roots of its views", () => {
    const on = signal(true);
    const { during } = record('@if (on()) { @if (true) { <b></b> } @if (true) { <i></i> } }', { on });
    during('');
    const going = during('removeChild destroyNode', () => on.set(false));
    expect(going).toEqual(
      ['removeChild', 'destroyNode'].flatMap((method) =>
        ['anchor', 'b', 'anchor', 'i'].map((node) => `${method} ${node}`),
      ),
    );
  });
});

describe('args.ts', () => {
  it('the first element of a view is the first that is made, and is made at once', () => {
    const { found, type } = byHand();
    const { during } = record('<p *byHand><app-shelf /></p>', {}, [type, Shelf]);
    during('');
    found.container.createEmbeddedView(found.template);
    expect(calls.find((call) => call.startsWith('createElement'))).toBe('createElement p');
  });

  it('the views of a container are checked in order, so that two markers bracket the one between', () => {
    const { found, type } = byHand();
    const title = signal('a');
    const { during, fixture } = record('<p *byHand [title]="title()"></p>', { title }, [type]);
    found.container.createEmbeddedView(found.template);
    for (const index of [0, 2]) {
      const marker = Component({ selector: `app-marker-${index}`, template: '' })(
        class {
          ngDoCheck() {
            calls.push(`marker ${index}`);
          }
        },
      );
      found.container.createComponent(marker, { index });
    }
    fixture.detectChanges();
    during('');
    expect(during('marker setProperty', () => title.set('b'))).toEqual([
      'marker 0',
      'setProperty p title',
      'marker 2',
    ]);
  });
});

describe('typed-inputs.ts', () => {
  @Directive({ selector: '[appTyped]' })
  class Typed {
    readonly picked = output();
    @Input() set title(value: string) {
      calls.push(`input ${value}`);
    }
  }

  it('an attribute reaches the renderer before the input of the same name', () => {
    const { during } = record('<p appTyped title="a"></p>', {}, [Typed]);
    expect(during('setAttribute input').slice(-2)).toEqual(['setAttribute p title', 'input a']);
  });

  it('the renderer is asked for an event even where an output has that name', () => {
    const { during } = record('<p appTyped (picked)="(0)"></p>', {}, [Typed]);
    expect(during('listen')).toEqual(['listen p picked']);
  });
});
