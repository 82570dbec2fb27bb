import type { Vector2 } from 'three';
import type { Aim, NgtTestTarget } from './aiming';

/** Fields for the DOM events of a gesture, such as `shiftKey`, `button` or `pointerType`. */
export type NgtTestPointerOptions = Pick<
  PointerEventInit,
  'altKey' | 'button' | 'ctrlKey' | 'metaKey' | 'pointerId' | 'pointerType' | 'pressure' | 'shiftKey'
>;

/** A pointer that sends DOM events to the canvas, so that they go through the real raycaster. */
export interface NgtTestPointer {
  /** Moves onto the target. */
  move(target: NgtTestTarget, options?: NgtTestPointerOptions): Promise<void>;
  /** Moves onto the target, presses and releases. With `button: 2`, that is a `contextmenu`. */
  click(target: NgtTestTarget, options?: NgtTestPointerOptions): Promise<void>;
  /** Presses on one target, moves to the other in `steps` (5 by default), and releases. */
  drag(
    from: NgtTestTarget,
    to: NgtTestTarget,
    options?: NgtTestPointerOptions & { steps?: number },
  ): Promise<void>;
  /** Leaves the canvas. */
  leave(options?: NgtTestPointerOptions): Promise<void>;
}

const CLICKS = ['click', 'auxclick', 'contextmenu'];
/** The bit in `buttons` for each `button`. */
const BUTTON_BITS = [1, 4, 2];

/** `settle` runs after each event, as change detection and a frame would between those of a real pointer. */
export function createPointer(
  canvas: HTMLCanvasElement,
  aim: Aim,
  settle: () => Promise<void>,
): NgtTestPointer {
  let position = { x: 0, y: 0 };
  let buttons = 0;

  const send = (type: string, options: NgtTestPointerOptions = {}, { x, y } = position): Promise<void> => {
    const { pointerId = 1, pointerType = 'mouse', pressure = buttons ? 0.5 : 0, ...keys } = options;
    const event = new MouseEvent(type, {
      ...keys,
      buttons,
      clientX: x,
      clientY: y,
      bubbles: true,
      cancelable: true,
    });
    // Not every test environment has `PointerEvent`, and none without layout works these out.
    const fields = {
      pointerId,
      pointerType,
      pressure,
      isPrimary: true,
      movementX: x - position.x,
      movementY: y - position.y,
    };
    const places = ['offset', 'page', 'layer', 'screen'].flatMap((prefix) => [
      [`${prefix}X`, x],
      [`${prefix}Y`, y],
    ]);
    for (const [name, value] of [...Object.entries(fields), ...places]) {
      Object.defineProperty(event, name, { value, enumerable: true });
    }
    position = { x, y };
    aim.updateMatrices();
    canvas.dispatchEvent(event);
    return settle();
  };

  const press = async (path: readonly Vector2[], options: NgtTestPointerOptions): Promise<void> => {
    const { button = 0 } = options;
    await send('pointermove', options, path[0]);
    buttons = BUTTON_BITS[button];
    await send('pointerdown', options);
    for (const point of path.slice(1)) await send('pointermove', options, point);
    buttons = 0;
    await send('pointerup', options);
    await send(CLICKS[button], options);
  };

  return {
    move: async (target, options) => send('pointermove', options, aim.pixelOf(target)),
    click: async (target, options = {}) => press([aim.pixelOf(target)], options),
    drag: async (from, to, { steps = 5, ...options } = {}) => {
      if (!Number.isInteger(steps) || steps < 1)
        throw new RangeError(`ngt3d/testing: steps must be 1 or more, not ${steps}.`);
      const [start, end] = [aim.pixelOf(from), aim.pixelOf(to)];
      const path = Array.from({ length: steps + 1 }, (_, step) => start.clone().lerp(end, step / steps));
      await press(path, options);
    },
    leave: (options) => send('pointerleave', options),
  };
}
