import { expect } from '@playwright/test';
import { type FileServer, startFileServer } from './file-server';
import { type Harness, test as harnessTest } from '../harness';

/** A preview in an app that has no `provideNgtRenderer`. */
export class Preview {
  readonly host;

  constructor(readonly app: Harness) {
    this.host = app.page.locator('ngt-file-preview');
  }

  open() {
    return this.app.open(
      `<main id="box" style="width: 480px; height: 360px">
        <ngt-file-preview [url]="given().url" [file]="given().file" [size]="given().size" [limits]="given().limits"
          [probe]="given().probe"
          [fetcher]="given().signed ? signed : null" [allowedOrigins]="given().origins ?? []" [sideFiles]="given().sideFiles ?? []" />
      </main>`,
      () => {
        withoutProvider();
        const signed = (url: string, init: any) =>
          fetch(url, { ...init, headers: { ...init.headers, Authorization: 'x' } });
        share({ given: signal({}), signed });
      },
    );
  }

  async show(given: object, wanted = 'ready') {
    await this.app.set('given', given);
    await this.reaches(wanted);
  }

  /** Shows the first of some files as a `File`, with the others beside it. */
  async showFiles(contents: Record<string, string | Buffer>, wanted = 'ready') {
    const entries = Object.entries(contents).map(([name, content]) => [
      name,
      Buffer.from(content).toString('base64'),
    ]);
    await this.app.page.evaluate((all) => {
      const [file, ...sideFiles] = all.map(
        ([name, data]) => new File([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))], name),
      );
      state.given.set({ file, sideFiles });
      return nextFrames(2);
    }, entries);
    await this.reaches(wanted);
  }

  facts() {
    return this.host
      .locator('dl > div')
      .evaluateAll((facts) =>
        Object.fromEntries(facts.map(({ children }) => [children[0].textContent, children[1].textContent])),
      );
  }

  private async reaches(wanted: string) {
    await this.app.page.waitForFunction(() =>
      document.querySelector('ngt-file-preview:not([data-state=loading])'),
    );
    // A picture or a player fails later.
    if (wanted === 'error') await this.host.getByRole('alert').waitFor();
    expect(await this.host.getAttribute('data-state'), await this.host.innerText()).toBe(wanted);
  }
}

/** The file server has another origin than the page. Chromium logs each request that fails. */
export const test = harnessTest.extend<{ server: FileServer; preview: Preview }>({
  kits: [['files'], { option: true }],
  server: async ({ page, problems }, use) => {
    page.on(
      'console',
      () => /^Failed to load resource|blocked by CORS/.test(problems.at(-1) ?? '') && problems.pop(),
    );
    const server = await startFileServer();
    await use(server);
    server.close();
  },
  preview: async ({ app }, use) => {
    const preview = new Preview(app);
    await preview.open();
    await use(preview);
  },
});
