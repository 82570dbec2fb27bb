import type { DialSettings } from '../schema/schema';
import { boundsOf, constrain, isInteger, tidy } from '../schema/numbers';

type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'altKey'>;

export function stepOf(settings: DialSettings): number {
  const step = settings.step && settings.step > 0 ? settings.step : 0.001;
  return isInteger(settings) ? Math.max(1, Math.round(step)) : step;
}

/** The value that is `steps` presses of an arrow key away. */
export function stepped(value: number, steps: number, keys: Modifiers, settings: DialSettings): number {
  const size = Math.max(stepOf(settings) * speedOf(keys), +isInteger(settings));
  return constrain(tidy(value + steps * size, value), settings);
}

/** Starts a scrub at a value. The result takes each move in pixels, and gives the value after it. */
export function scrubFrom(
  start: number,
  settings: DialSettings,
): (pixels: number, keys: Modifiers) => number {
  const [min, max] = boundsOf(settings);
  const step = stepOf(settings);
  const perPixel = perPixelOf(settings, max - min);
  let offset = 0;
  return (pixels, keys) => {
    // Going past a bound stores up nothing that would have to be dragged back.
    offset = Math.max(min - start, Math.min(max - start, offset + pixels * perPixel * speedOf(keys)));
    if (offset === min - start || offset === max - start) return offset === min - start ? min : max;
    const grain = keys.altKey && !isInteger(settings) ? step / 5 : step;
    return constrain(tidy(start + Math.round(offset / grain) * grain, start), settings);
  };
}

function speedOf({ shiftKey, altKey }: Modifiers): number {
  return (shiftKey ? 5 : 1) / (altKey ? 5 : 1);
}

/** A step for each pixel, unless the range would be crossed in an instant or the default step is too fine. */
function perPixelOf(settings: DialSettings, range: number): number {
  if (settings.step || isInteger(settings)) return Math.min(stepOf(settings), range / 100);
  if (Number.isFinite(range)) return range / 200;
  return settings.dtype === 'number-deg' ? 0.5 : 0.01;
}
