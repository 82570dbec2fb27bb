/** The transform of a number input. Unlike `numberAttribute`, it lets no other type compile. */
export function toNumber(value: number | `${number}`): number {
  return Number(value);
}

/** The same, for an input that may be left out. */
export function toOptionalNumber(value: number | `${number}` | undefined): number | undefined {
  return value === undefined ? undefined : Number(value);
}
