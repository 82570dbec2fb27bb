/** `#rrggbb` for a number, or for hex digits with or without `#` or `0x`. Opacity is dropped. */
export function hexOf(color: unknown): string | undefined {
  if (typeof color === 'number') {
    return color >= 0 && color <= 0xffffff
      ? `#${Math.floor(color).toString(16).padStart(6, '0')}`
      : undefined;
  }
  if (typeof color !== 'string') return undefined;
  const [, short, long] =
    /^(?:#|0x)?(?:([\da-f]{3})[\da-f]?|([\da-f]{6})(?:[\da-f]{2})?)$/i.exec(color.trim()) ?? [];
  const digits = long ?? short?.replace(/./g, '$&$&');
  return digits && `#${digits.toLowerCase()}`;
}

/** Keywords that CSS takes for a colour, but that name none. */
const BORROWED = /inherit|initial|unset|revert|current|transparent|var\(/i;

/** `#rrggbb` for any CSS colour. The browser knows the names and the functions; a server knows only hex. */
export function parseColor(color: unknown, document: Document): string | undefined {
  const hex = hexOf(color);
  const view = document.defaultView;
  if (hex || typeof color !== 'string' || BORROWED.test(color) || !view?.requestAnimationFrame) return hex;
  const probe = document.head.appendChild(document.createElement('meta'));
  const resolve = (css: string): string => {
    probe.style.color = css;
    return probe.style.color && view.getComputedStyle(probe).color;
  };
  let resolved = resolve(color.trim());
  const isBytes = resolved.startsWith('rgb');
  if (resolved && !isBytes) resolved = resolve(`color-mix(in srgb, ${resolved}, ${resolved})`);
  probe.remove();
  const channels = /^(rgb|color\(srgb )/.test(resolved) ? resolved.match(/-?[\d.]+(e-?\d+)?/g)! : [];
  const bytes = channels
    .slice(0, 3)
    .map((part) => Math.min(255, Math.max(0, Math.round(+part * (isBytes ? 1 : 255)))));
  return bytes.length === 3 ? hexOf(bytes.reduce((sum, byte) => sum * 256 + byte)) : undefined;
}
