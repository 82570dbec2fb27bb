import type { NgtDownload } from 'ngt3d/kit';
import { LoadingManager, type Texture, TextureLoader } from 'three';
import { because, expectLength, textAt, viewOf } from '../loading/reading';

/** Decodes what the browser can: PNG, JPEG, WebP, AVIF, SVG and so on. */
export function decodeImage(file: NgtDownload): Promise<Texture> {
  // With a manager of its own, the temporary URL is not counted as a file.
  return withImageUrl(file, (url) => new TextureLoader(new LoadingManager()).loadAsync(url));
}

/** Checks an image, and lends `decode` a URL for it. */
export async function withImageUrl<T>(
  { bytes, type }: NgtDownload,
  decode: (url: string) => Promise<T>,
): Promise<T> {
  expectWholeImage(bytes);
  // A browser recognises every kind of image by its content, except SVG.
  const blob = new Blob([bytes], { type: /<svg\b/.test(textAt(bytes, 0, 1024)) ? 'image/svg+xml' : type });
  const url = URL.createObjectURL(blob);
  try {
    return await decode(url).catch(because('it is not an image that this browser can decode'));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A browser shows the first rows of a truncated image, and reports no error. */
function expectWholeImage(bytes: Uint8Array): void {
  if (bytes.length < 12) return;
  if (textAt(bytes, 1, 3) === 'PNG') expectWholePng(bytes);
  else if (viewOf(bytes).getUint16(0) === 0xffd8) expectWholeJpeg(bytes);
  else if (textAt(bytes, 8, 4) === 'WEBP') expectLength(bytes, viewOf(bytes).getUint32(4, true) + 8);
}

/** A chunk is its length, its name, its data and a checksum. */
function expectWholePng(bytes: Uint8Array): void {
  for (let at = 8; ; at += 12 + viewOf(bytes).getUint32(at)) {
    expectLength(bytes, at + 8);
    if (textAt(bytes, at + 4, 4) === 'IEND') return;
  }
}

/** The segments before the first scan are skipped, since a thumbnail in them has an end marker too. */
function expectWholeJpeg(bytes: Uint8Array): void {
  const [MARKER, SCAN, END] = [0xff, 0xda, 0xd9];
  let at = 2;
  while (bytes[at] === MARKER && bytes[at + 1] !== SCAN && at + 4 <= bytes.length) {
    at += bytes[at + 1] === MARKER ? 1 : 2 + viewOf(bytes).getUint16(at + 2);
  }
  for (let last = bytes.length - 2; last >= at; last--) {
    if (bytes[last] === MARKER && bytes[last + 1] === END) return;
  }
  throw new Error('it is truncated: the JPEG has no end marker');
}
