type NumberLike = number | `${number}` | null | undefined;

/**
 * The transform of a number input, in which null and undefined stand for the default, as they do on an element.
 * Unlike `numberAttribute`, it lets no other type compile.
 */
export function numberOr<Default extends number | undefined>(
  usual: Default,
): (value: NumberLike) => number | (Default & undefined) {
  return (value) => (value === null || value === undefined ? usual : Number(value)) as number;
}

/** The same for any other input. */
export function valueOr<T>(usual: T): (value: T | null | undefined) => T {
  return (value) => value ?? usual;
}
