import type { DialSettings } from './schema';

const HALF_TURN = { rad: Math.PI, deg: 180, pi: 1 };

export type AngleUnit = keyof typeof HALF_TURN;

/** Drops the noise of floating point. `scale` is the size of the numbers that `value` was computed from. */
export function tidy(value: number, scale = value): number {
  const digits = 13 - Math.floor(Math.log10(Math.max(Math.abs(value), Math.abs(scale))));
  return digits > 100 ? value + 0 : +value.toFixed(Math.max(digits, 0)) + 0;
}

export function convertAngle(angle: number, from: AngleUnit | undefined, to: AngleUnit | undefined): number {
  if (!from || !to || from === to) return angle;
  const converted = (angle / HALF_TURN[from]) * HALF_TURN[to];
  return to === 'rad' ? converted : tidy(converted, HALF_TURN[to]);
}

export function isInteger({ dtype }: DialSettings): boolean {
  return dtype === 'int' || dtype === 'number-int';
}

/** From 0 to 100, unless the one bound that is given would leave nothing of that. */
function sliderBounds({ min, max }: DialSettings): [min: number, max: number] {
  const low = min ?? (max !== undefined && max <= 0 ? max - 100 : 0);
  return [low, max ?? (low >= 100 ? low + 100 : 100)];
}

export function boundsOf(settings: DialSettings): [min: number, max: number] {
  const [min, max] =
    settings.dtype === 'number-slider'
      ? sliderBounds(settings)
      : [settings.min ?? -Infinity, settings.max ?? Infinity];
  return isInteger(settings) ? [Math.ceil(min), Math.floor(max)] : [min, max];
}

/** The nearest number that a control allows. */
export function constrain(value: number, settings: DialSettings): number {
  const [min, max] = boundsOf(settings);
  return Math.max(min, Math.min(max, isInteger(settings) ? Math.round(value) : value)) + 0;
}

/** A number as short text: `decimals` places at most, unless that would hide all of it. */
export function abbreviate(value: number, decimals = 3): string {
  return `${+value.toFixed(decimals) || +value.toPrecision(2)}`;
}

/** What was typed: a number, with the unit after it if there was one; or why it is none. */
export type TypedNumber = { value: number; unit?: AngleUnit } | { problem: string };

/** Reads `1,5`, `1 200.5`, `1e-3`, `1/3`, `90°` and `-pi/2`. */
export function parseNumber(typed: string): TypedNumber {
  const shown = typed.trim().slice(0, 24);
  if (!shown) return { problem: 'Type a number.' };
  const refusal = { problem: `“${shown}” is not a number.` };
  if (typed.length > 400) return refusal;
  const text = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–]/g, '-')
    .replace(/(\d)[\s'’_](?=\d{3}(\D|$))/g, '$1')
    .trim();
  // NFKC turns the ordinal sign, which many keyboards have for want of a degree sign, into an "o".
  const [, sign, digits, unit, divisor = '1'] =
    /^([+-]?)\s*([\d.,]*(?:e[+-]?\d+)?)\s*(°|o|deg|rad|\*?\s*(?:π|pi))?\s*(?:\/\s*(\d+))?$/.exec(text) ?? [];
  if (digits === undefined || (unit === 'o' && !typed.includes('º'))) return refusal;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    return {
      problem: `Type ${sign}${digits.replace(',', '')} or ${sign}${digits.replace(',', '.')}: “${shown}” could be either.`,
    };
  }
  const isPi = /π|pi/.test(unit ?? '');
  const size = digits ? Number(withPoint(digits)) : isPi ? 1 : NaN;
  const value = (sign === '-' ? -size : size) / +divisor + 0;
  if (!Number.isFinite(value)) return refusal;
  return { value, unit: isPi ? 'pi' : unit === 'rad' ? 'rad' : unit ? 'deg' : undefined };
}

/** Takes out the marks between thousands, and makes the decimal mark a point. */
function withPoint(digits: string): string {
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(',', '');
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d*$/.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  return digits.replace(',', '.');
}
