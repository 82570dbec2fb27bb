import { ChangeDetectionStrategy, Component, type Provider, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import * as dial from 'ngt3d/dial';

const DIAL = Object.entries(dial).flatMap(([name, type]) => (/^Dial(?!Control$)/.test(name) ? [type] : []));
let defined = 0;

/** Defines an OnPush component that can use all of Dial. A function for its `members` runs in its constructor. */
export function component(
  selector: string,
  template: string,
  members: object = {},
  imports: any[] = [],
): any {
  class Host {
    constructor() {
      Object.assign(this, typeof members === 'function' ? members() : members);
    }
  }
  return Component({
    selector,
    template,
    imports: [...DIAL, ...imports],
    changeDetection: ChangeDetectionStrategy.OnPush,
    // Angular warns of two components that look alike.
    host: { [`data-dial-host-${defined++}`]: '' },
  })(Host);
}

interface Options {
  imports?: any[];
  providers?: Provider[];
}

/** Starts a new app with a template, and gives what a user could do to it. Inputs are found by their names. */
export async function open(template: string, members: object = {}, { imports, providers }: Options = {}) {
  TestBed.resetTestingModule().configureTestingModule({ providers });
  const fixture = TestBed.createComponent<any>(component('app-host', template, members, imports));
  const change = async (action: () => unknown = () => undefined) => {
    action();
    await fixture.whenStable();
  };
  await change();

  const all = (selector: string) => [...document.querySelectorAll<HTMLInputElement>(selector)];
  const nameOf = (element: HTMLInputElement) =>
    element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent!.trim();
  const find =
    (selector: string) =>
    (name: string, index = 0) => {
      const found = all(selector).filter((element) => nameOf(element) === name)[index];
      if (!found) throw new Error(`No "${name}" among: ${all(selector).map(nameOf).join(', ')}`);
      return found;
    };
  const field = find('input:not([type=range], [type=color]), select, output');
  const button = find('button, [role=switch]');
  const fire = (element: Element, type: string) => element.dispatchEvent(new Event(type, { bubbles: true }));
  const press = (name: string, key: string, keys: KeyboardEventInit = {}) =>
    change(() => {
      const element = field(name);
      for (const type of ['keydown', 'keyup']) {
        element.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true, ...keys }));
      }
    });
  const fill = (name: string, text: string, index = 0) =>
    change(() => {
      const element = field(name, index);
      element.focus();
      element.value = text;
      fire(element, 'input');
    });
  return {
    host: fixture.componentInstance,
    panel: (): dial.DialPanel => fixture.debugElement.query(By.directive(dial.DialPanel)).componentInstance,
    change,
    all,
    field,
    button,
    press,
    fill,
    texts: (selector: string) => all(selector).map((element) => element.textContent!.trim()),
    click: (name: string, index = 0) => change(() => button(name, index).click()),
    /** Types over a field's text, and leaves it. */
    type: async (name: string, text: string, index = 0) => {
      await fill(name, text, index);
      await change(() => field(name, index).blur());
    },
    choose: (name: string, label: string) =>
      change(() => {
        const list = field(name) as unknown as HTMLSelectElement;
        list.selectedIndex = [...list.options].findIndex(({ text }) => text === label);
        fire(list, 'change');
      }),
  };
}

/** Opens a `<dial-panel [(value)]>`. The value is frozen, so that a mutation throws. */
export async function openPanel(
  list: dial.DialSchema[],
  start: object = {},
  attributes = '',
  options?: Options,
) {
  const [schemas, value, edits] = [signal(list), signal<any>(freeze(start)), [] as dial.DialEdit[]];
  const template = `<dial-panel [schemas]="schemas()" [(value)]="value" (edited)="edits.push($event)" ${attributes} />`;
  return { ...(await open(template, { schemas, value, edits }, options)), schemas, value, edits };
}

export function freeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}
