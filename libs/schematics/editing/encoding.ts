import { isUtf8 } from 'node:buffer';

/** The text of a file, and the way to save other text as that file was saved. */
export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  encode(text: string): Buffer;
}

const MARK = '\uFEFF';

/** Reads UTF-8, or UTF-16 with a byte-order mark. Anything else gives undefined. */
export function decode(bytes: Buffer): Decoded | undefined {
  const mark = bytes.subarray(0, 2).toString('hex');
  if ((mark === 'fffe' || mark === 'feff') && bytes.length % 2 === 0) {
    const order = (buffer: Buffer): Buffer => (mark === 'feff' ? Buffer.from(buffer).swap16() : buffer);
    return {
      text: order(bytes).toString('utf16le').slice(1),
      encode: (text) => order(Buffer.from(MARK + text, 'utf16le')),
    };
  }
  if (!isUtf8(bytes) || bytes.includes(0)) return undefined;
  const whole = bytes.toString();
  const prefix = whole.startsWith(MARK) ? MARK : '';
  return { text: whole.slice(prefix.length), encode: (text) => Buffer.from(prefix + text) };
}
