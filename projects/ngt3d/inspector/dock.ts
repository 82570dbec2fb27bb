/** A canvas is not made narrower than this many pixels. */
const MIN_WIDTH = 160;

/** Narrows a canvas for as long as a panel at the window's edge would cover it; the result puts it back. */
export function makeRoom(canvas: HTMLElement, panel: HTMLElement): () => void {
  const { style } = canvas;
  const [before, hadStyle] = [style.maxWidth, canvas.hasAttribute('style')];
  const fit = (): void => {
    style.maxWidth = before;
    const { left, right } = canvas.getBoundingClientRect();
    const edge = panel.getBoundingClientRect().left;
    if (right > edge && edge - left >= MIN_WIDTH) style.maxWidth = `${edge - left}px`;
  };
  fit();
  addEventListener('resize', fit);
  return () => {
    removeEventListener('resize', fit);
    style.maxWidth = before;
    if (!hadStyle && style.length === 0) canvas.removeAttribute('style');
  };
}
