import { TestBed } from '@angular/core/testing';
import { NgtFilePreview } from 'ngt3d/preview';
import { type FileServer, startFileServer } from '../../../../e2e/browser/files/file-server';

/** A server for the calling file's tests, whose log is empty at the start of each. */
export function useFileServer() {
  const server = {} as FileServer;
  beforeAll(async () => void Object.assign(server, await startFileServer()));
  beforeEach(() => void (server.asked.length = 0));
  afterAll(() => server.close());
  return server;
}

export async function until(condition: () => unknown) {
  for (const start = Date.now(); !condition(); await new Promise((resolve) => setTimeout(resolve))) {
    if (Date.now() - start > 30_000) throw new Error(`Never true: ${condition}`);
  }
}

export function createPreview() {
  // jsdom has no layout, and a list of no height has hardly a row.
  jest.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(600);
  const fixture = TestBed.createComponent(NgtFilePreview);
  const host: HTMLElement = fixture.nativeElement;
  const texts = (selector: string, within: Element = host) =>
    [...within.querySelectorAll(selector)].map((one) => one.textContent!.trim());
  const preview = {
    fixture,
    host,
    texts,
    state: () => host.dataset['state'],
    header: () => texts('.ngt-preview-title > *, .ngt-preview-header button').join(' | '),
    notes: () => texts('.ngt-preview-notes p'),
    message: () => texts('.ngt-preview-message p').join(),
    facts: () => Object.fromEntries(texts('dt').map((name, index) => [name, texts('dd')[index]])),
    rows: () =>
      [...host.querySelectorAll('[role=row], tbody tr')].map((row) =>
        [...row.querySelectorAll('[role=cell], [role=columnheader], td')].map((cell) => cell.textContent),
      ),
    set(inputs: object) {
      for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
      fixture.detectChanges();
    },
    async show(inputs: object = {}) {
      preview.set(inputs);
      await until(() => fixture.componentInstance.state() !== 'loading');
      await fixture.whenStable();
      return preview;
    },
  };
  return preview;
}

export const show = (inputs: object) => createPreview().show(inputs);

export function fileOf(name: string, content: string | Uint8Array) {
  return { file: new File([content as BlobPart], name) };
}
