/** A bad value, for the message of an error. It takes anything, since a message that throws would hide the cause. */
export function quoted(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' && typeof value !== 'string') return String(value);
  try {
    // A mesh would give all of its geometry.
    if (!(value instanceof Object && 'uuid' in value)) return JSON.stringify(value);
  } catch {
    // It holds itself.
  }
  return `an instance of ${value?.constructor?.name ?? 'Object'}`;
}
