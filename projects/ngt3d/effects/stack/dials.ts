import { Color } from 'three';

/** The inputs of an effect that can glide, by their names. */
export type DialInputs = Readonly<Record<string, () => unknown>>;

/** Holds an effect's numbers and colours as bound properties, which is what a `transition` can move. */
export class Dials {
  /** What is bound. On the way to a new input, it has the values in between. */
  readonly values: Record<string, unknown> = {};

  constructor(private readonly inputs: DialInputs) {
    for (const [name, value] of Object.entries(this.targets()))
      this.values[name] = value instanceof Color ? new Color() : undefined;
  }

  /** What the inputs ask for. Anything but a number or a colour has no way to glide, and is left out. */
  targets(): Record<string, unknown> {
    return Object.fromEntries(
      Object.entries(this.inputs).map(([name, input]) => {
        const value = input();
        return [name, Number.isFinite(value) || value instanceof Color ? value : undefined];
      }),
    );
  }

  /** The settings as they are shown just now. A spring that overshoots stops at the ends of a number's range. */
  over<Settings>(settings: Settings, ranges: ReadonlyMap<string, readonly [number, number]>): Settings {
    const shown = { ...settings } as Record<string, unknown>;
    for (const [name, value] of Object.entries(this.values)) {
      const [least, most] = ranges.get(name) ?? [-Infinity, Infinity];
      if (value !== undefined)
        shown[name] = typeof value === 'number' ? Math.max(least, Math.min(value, most)) : value;
    }
    return shown as Settings;
  }
}
