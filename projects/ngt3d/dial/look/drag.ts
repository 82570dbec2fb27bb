/** A press that moves less than this many pixels is a click. */
const SLACK = 3;

/** Follows a pressed pointer until it is released. `move` is given the pixels since its last call. */
export function followDrag(
  down: PointerEvent,
  move: (dx: number, dy: number, event: PointerEvent) => void,
  end?: (moved: boolean, event: PointerEvent) => void,
): void {
  const element = down.currentTarget as Element;
  const document = element.ownerDocument;
  const types = ['pointermove', 'pointerup', 'pointercancel'] as const;
  let last = down;
  const listener = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    if (event.type !== 'pointermove') {
      for (const type of types) document.removeEventListener(type, listener, true);
      end?.(last !== down, event);
    } else if (last !== down || Math.hypot(dx, dy) >= SLACK) {
      last = event;
      move(dx, dy, event);
    }
  };
  // Only a real pointer can be captured.
  if (down.isTrusted) element.setPointerCapture(down.pointerId);
  for (const type of types) document.addEventListener(type, listener, true);
}
