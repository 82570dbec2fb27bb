/** More kinds than a scene has, unless it binds the stiffness to a slider. */
const MOST_KEPT = 256;
const kept = /* @__PURE__ */ new Map<string, Spring>();

/**
 * The exact solution of a damped spring. A step takes the offset from the target and the velocity to
 * `offset * a + velocity * b` and `offset * c + velocity * d`, so it is stable and true at any length.
 */
export class Spring {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  /** Turns a squared velocity into the squared offset that has the same energy. */
  readonly slackness: number;
  private step = 0;

  /** Equal springs are one object, so that a frame works their step out once. */
  static of(stiffness: number, damping: number, mass: number): Spring {
    const key = `${stiffness} ${damping} ${mass}`;
    let spring = kept.get(key);
    if (spring) return spring;
    if (kept.size >= MOST_KEPT) kept.clear();
    kept.set(key, (spring = new Spring(stiffness / mass, damping / mass / 2)));
    return spring;
  }

  private constructor(
    private readonly pull: number,
    private readonly decay: number,
  ) {
    this.slackness = 1 / pull;
  }

  /** Sets the four factors for a step of so many seconds. */
  prepare(step: number): void {
    if (step === this.step) return;
    this.step = step;
    const { pull, decay } = this;
    const excess = decay * decay - pull;
    const rate = Math.sqrt(Math.abs(excess));
    let even = Math.exp(-decay * step);
    let odd = even * step;
    if (rate * step > 1e-6 && excess < 0) {
      odd = (even * Math.sin(rate * step)) / rate;
      even *= Math.cos(rate * step);
    } else if (rate * step > 1e-6) {
      // Written with cosh and sinh, a long step would overflow.
      const slow = Math.exp((-pull / (decay + rate)) * step);
      const fast = Math.exp(-(decay + rate) * step);
      even = (slow + fast) / 2;
      odd = (slow - fast) / (2 * rate);
    }
    this.a = even + decay * odd;
    this.b = odd;
    this.c = -pull * odd;
    this.d = even - decay * odd;
  }
}
