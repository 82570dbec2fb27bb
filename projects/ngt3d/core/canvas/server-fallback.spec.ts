import { PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { component, configure, fakeRenderer, stable } from '../../spec-support/render';
import { startsWithFallback } from './server-fallback';

const FALLBACK = `<p *canvasFallback="let error">{{ error?.message ?? 'a picture' }}</p>`;

/** Shows a canvas that waits for its renderer. */
async function waitingCanvas(platform: string, content = FALLBACK) {
  configure([provideNgtRenderer(), { provide: PLATFORM_ID, useValue: platform }]);
  let resolve!: (gl: unknown) => void;
  let reject!: (error: Error) => void;
  const renderer = new Promise((...settlers) => ([resolve, reject] = settlers));
  const template = `<ngt-canvas [gl]="gl" frameloop="never">${content}</ngt-canvas>`;
  const fixture = TestBed.createComponent(
    component('app-page', template, { gl: () => renderer }, [NgtCanvas]),
  );
  await stable(fixture);
  const shown = async () => {
    await new Promise((next) => setTimeout(next));
    await stable(fixture);
    return fixture.nativeElement.querySelector('.ngt-canvas-fallback')?.textContent;
  };
  return { resolve, reject, shown };
}

describe('the fallback of a canvas that has not started', () => {
  it('is shown by the server, with no error, and goes when the scene starts', async () => {
    const { resolve, shown } = await waitingCanvas('server');
    expect(await shown()).toBe('a picture');
    resolve(fakeRenderer());
    expect(await shown()).toBeUndefined();
  });

  it('leaves no box on the server when the canvas has none', async () => {
    const { shown } = await waitingCanvas('server', '');
    expect(await shown()).toBeUndefined();
  });

  it('is not shown by a browser until the canvas fails', async () => {
    const { reject, shown } = await waitingCanvas('browser');
    expect(await shown()).toBeUndefined();
    reject(new Error('no GPU'));
    expect(await shown()).toBe('no GPU');
  });

  it("is kept by a browser only where the server's is already in the host", () => {
    const starts = (html: string) => {
      const host = Object.assign(document.createElement('ngt-canvas'), { innerHTML: html });
      return TestBed.runInInjectionContext(() => startsWithFallback(host));
    };
    expect(starts('<canvas></canvas><div class="ngt-canvas-fallback"></div>')).toBe(true);
    expect(starts('<canvas></canvas><ngt-canvas><div class="ngt-canvas-fallback"></div></ngt-canvas>')).toBe(
      false,
    );
  });
});
