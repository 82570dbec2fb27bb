const SMALLEST = { width: 240, height: 120 };

/** Moves and resizes a floating element from wherever CSS has put it, and keeps it within reach. */
export class Placement {
  private x = 0;
  private y = 0;

  constructor(private readonly element: HTMLElement) {}

  move(dx: number, dy: number): void {
    const { left, top, right, height } = this.element.getBoundingClientRect();
    const room = this.room();
    // A tall panel may hang over the bottom edge, as long as its title bar does not.
    const bottom = top + Math.min(height, SMALLEST.height);
    this.shift(
      Math.max(room.left - left, Math.min(dx, room.right - right)),
      Math.max(room.top - top, Math.min(dy, room.bottom - bottom)),
    );
  }

  /** Brings it back after the window has shrunk. */
  rescue(): void {
    if ((this.x || this.y) && !this.element.hidden) this.move(0, 0);
  }

  /** Moves the bottom left corner, while the top right one stays. */
  resize(dx: number, dy: number): void {
    const before = this.element.getBoundingClientRect();
    const { style } = this.element;
    if (dx)
      style.width = `${Math.max(SMALLEST.width, before.width - Math.max(dx, this.room().left - before.left))}px`;
    if (dy) style.setProperty('--_tallest', `${Math.max(SMALLEST.height, before.height + dy)}px`);
    const after = this.element.getBoundingClientRect();
    this.shift(before.right - after.right, before.top - after.top);
  }

  /** The box that it is positioned in, or else the window. */
  private room(): Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'> {
    const { offsetParent, ownerDocument } = this.element;
    if (offsetParent && offsetParent !== ownerDocument.body) return offsetParent.getBoundingClientRect();
    return { left: 0, top: 0, right: ownerDocument.documentElement.clientWidth, bottom: innerHeight };
  }

  private shift(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
    this.element.style.translate = `${this.x}px ${this.y}px`;
  }
}
