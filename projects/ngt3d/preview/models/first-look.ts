/** How a model came out: not at all, nearly white, nearly black, or in colours that show on any stage. */
export type Look = 'unseen' | 'pale' | 'dark' | 'plain';

const [SOLID, PALE, DARK] = [64, 165, 105];
const FEWEST_PIXELS = 30;

/** Judges a picture with a clear background. A WebGL canvas has its picture only in the frame that drew it. */
export function lookOf(canvas: HTMLCanvasElement): Look {
  const { width, height } = canvas;
  const copy = Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height });
  const context = copy.getContext('2d', { willReadFrequently: true });
  if (!context) return 'plain';
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  let [solid, pale, dark] = [0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < SOLID) continue;
    solid++;
    if (Math.min(data[at], data[at + 1], data[at + 2]) > PALE) pale++;
    if (Math.max(data[at], data[at + 1], data[at + 2]) < DARK) dark++;
  }
  if (solid < FEWEST_PIXELS) return 'unseen';
  return pale > solid / 2 ? 'pale' : dark > solid / 2 ? 'dark' : 'plain';
}
