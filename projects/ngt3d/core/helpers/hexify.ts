import { Pipe, type PipeTransform } from '@angular/core';
import { Color, LinearSRGBColorSpace } from 'three';

/** Turns a CSS colour into a number: `'teal' | hexify` is 0x008080. Alpha is dropped, and null gives 0. */
@Pipe({ name: 'hexify' })
export class NgtHexify implements PipeTransform {
  transform(css: string | null | undefined): number {
    if (!css) return 0;
    const color = new Color(NaN, NaN, NaN);
    // Naming the working colour space both ways keeps three from converting the digits.
    color.setStyle(inThreesSyntax(css.trim().toLowerCase()), LinearSRGBColorSpace);
    if (Number.isNaN(color.r)) throw new SyntaxError(`ngt3d: hexify cannot read the colour "${css}".`);
    return color.getHex(LinearSRGBColorSpace);
  }
}

/** three reads only the syntax with commas, and warns of alpha. */
function inThreesSyntax(css: string): string {
  const call = /^(rgb|hsl)a?\((.*)\)$/.exec(css);
  if (!call) return css.replace(/^(#\w{3})\w$|^(#\w{6})\w{2}$/, '$1$2');
  const parts = call[2]
    .trim()
    .split(/[\s,/]+/)
    .slice(0, 3);
  const whole = parts.map((part) =>
    call[1] === 'rgb' ? part.replace(/[\d.]+/, (n) => `${Math.round(+n)}`) : part.replace('deg', ''),
  );
  return `${call[1]}(${whole.join(',')})`;
}
