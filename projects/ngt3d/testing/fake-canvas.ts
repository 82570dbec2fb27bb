import { createFakeContext } from './fake-context';

/** Gives one canvas element the layout, context and pointer capture that a test environment lacks. */
export function fakeCanvas(canvas: HTMLCanvasElement, width: number, height: number): void {
  const context = createFakeContext(canvas);
  const captured = new Set<number>();
  const box = { x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height };
  const members = {
    clientWidth: width,
    clientHeight: height,
    offsetWidth: width,
    offsetHeight: height,
    getBoundingClientRect: () => box,
    getContext: (kind: string) => (kind === 'webgl2' ? context : null),
    setPointerCapture: (id: number) => void captured.add(id),
    releasePointerCapture: (id: number) => void captured.delete(id),
    hasPointerCapture: (id: number) => captured.has(id),
  };
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(canvas, name, { value, configurable: true, writable: true });
  }
  // In a real browser, layout must agree.
  Object.assign((canvas.parentElement as HTMLElement).style, { width: `${width}px`, height: `${height}px` });
}
