/** An object whose properties are reached by name. */
export type Fields = Record<string, unknown>;

/** A class that an element can construct. */
export type Constructor = new (...args: unknown[]) => object;

/** The canvas or portal that an element is in, as far as the renderer needs to know it. */
export interface SceneRoot {
  /** Handed to attach functions. */
  readonly store: unknown;
  /** Whether colour textures keep their own colour space. */
  isLinear(): boolean;
  /** Asks for a frame. */
  invalidate(): void;
  /** Starts delivering a pointer or frame event; the result stops it. */
  connect(object: object, event: string, handler: (event: unknown) => void, priority: number): () => void;
}

/** The component whose template made a node. */
export interface Creator {
  readonly name: string;
  /** Sends an error to the app's `ErrorHandler`. */
  report(error: unknown): void;
  /** Logs a development warning, once per app. */
  warn(message: string): void;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** Reads one of three's `isMesh`-style flags, which need no import of the class. */
export function hasFlag(value: unknown, flag: `is${string}`): boolean {
  return isObject(value) && value[flag] === true;
}

/** Whether two lists hold the same values in the same order. */
export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
