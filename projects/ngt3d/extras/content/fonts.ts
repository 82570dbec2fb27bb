import { type Glyphs, readGlyphs } from './troika';

/** Relative to the base href. `ng add` has the app serve it. */
export const DEFAULT_FONT = 'ngt3d/fonts/inter-latin-400-normal.woff';

const WOFF_HEADER = 44;
const SFNT_HEADER = 12;
const SFNT_ENTRY = 16;
const SFNT_TAGS = ['\0\x01\0\0', 'OTTO', 'true'];

/** A font that is ready for use. */
export interface Font {
  /** The address of its bytes in memory, so that troika and its worker need no request of their own. */
  src: string;
  glyphs: Glyphs;
}

/** troika keeps every font and its glyphs for the life of the page, and so does this. */
const fonts = /* @__PURE__ */ new Map<string, Promise<Font>>();

/** Fetches a font once, however many ask. A failure is forgotten, and its message is the cause. */
export function loadFont(url: string): Promise<Font> {
  let font = fonts.get(url);
  if (!font) {
    fonts.set(url, (font = fetchFont(url)));
    font.catch(() => fonts.delete(url));
  }
  return font;
}

async function fetchFont(url: string): Promise<Font> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bytes = await response.arrayBuffer();
  // troika only logs a font that it cannot read, and never calls back.
  checkFormat(new DataView(bytes));
  const src = URL.createObjectURL(new Blob([bytes]));
  return { src, glyphs: await readGlyphs(src) };
}

function checkFormat(file: DataView): void {
  const start = new TextDecoder('latin1').decode(file.buffer.slice(0, 64) as ArrayBuffer);
  const tag = start.slice(0, 4);
  if (tag === 'wOF2') throw new Error('it is WOFF 2, and only .woff, .ttf and .otf can be read');
  if (start.trimStart().startsWith('<')) throw new Error('the server sent an HTML page in its place');
  if (tag !== 'wOFF' && !SFNT_TAGS.includes(tag)) throw new Error('it is not a .woff, .ttf or .otf file');
  if (file.byteLength < WOFF_HEADER || file.byteLength < declaredLength(file, tag)) {
    throw new Error('the file is cut short');
  }
}

function declaredLength(file: DataView, tag: string): number {
  if (tag === 'wOFF') return file.getUint32(8);
  const directoryEnd = SFNT_HEADER + file.getUint16(4) * SFNT_ENTRY;
  let length = directoryEnd;
  for (let at = SFNT_HEADER; at < directoryEnd && length <= file.byteLength; at += SFNT_ENTRY) {
    length = Math.max(length, file.getUint32(at + 8) + file.getUint32(at + 12));
  }
  return length;
}

/** `text` in the characters that a font has, and those that had to be replaced. */
export function spellWith(glyphs: Glyphs, text: string): { text: string; missing: string[] } {
  const has = (character: string): boolean => glyphs.supportsCodePoint(character.codePointAt(0) ?? 0);
  const standIn = ['\ufffd', '?'].find(has) ?? ' ';
  const missing = new Set<string>();
  const spelt = text
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(/./gu, (character) => {
      if (has(character)) return character;
      if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return '';
      if (/\s/.test(character)) return ' ';
      missing.add(character);
      return standIn;
    });
  // troika lets a line break go without a glyph, but not as the first character.
  return { text: /^[\n\u2028\u2029]/.test(spelt) ? ` ${spelt}` : spelt, missing: [...missing] };
}
