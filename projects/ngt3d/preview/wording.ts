const UNITS = ['B', 'KB', 'MB', 'GB', 'TB', 'PB'];

/** A size in units of 1024. */
export function formatBytes(bytes: number): string {
  let unit = 0;
  while (unit < UNITS.length - 1 && bytes / 1024 ** unit >= 1023.95) unit++;
  return `${Number((bytes / 1024 ** unit).toFixed(1))} ${UNITS[unit]}`;
}

export function formatCount(count: number | bigint): string {
  return count.toLocaleString('en-US');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** What was thrown, as a sentence. */
export function sentenceOf(cause: unknown): string {
  const text = shorten(String((cause as Error | null)?.message ?? cause).trim(), 500);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?…]$/.test(text) ? '' : '.');
}

/** A file that is sound as far as is known, but over a limit. */
export class TooLarge extends Error {
  constructor(what: string, limit: number, size?: number) {
    const measure = size === undefined ? '' : `${formatBytes(size)}, `;
    super(`${what} is too large to preview: ${measure}over the limit of ${formatBytes(limit)}.`);
  }
}
