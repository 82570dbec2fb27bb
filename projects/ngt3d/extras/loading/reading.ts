/** For `catch`: puts a cause that a person can act on in place of the browser's. */
export function because(reason: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(reason, { cause });
  };
}

/** For `catch`: says which part of a file failed. */
export function inPart(part: string, advice = ''): (cause: unknown) => never {
  return (cause) => {
    throw new Error(`${part}: ${messageOf(cause)}${advice}`, { cause });
  };
}

/** The text of what was thrown. Draco's worker rejects with a record. */
export function messageOf(cause: unknown): string {
  const { message, error } = Object(cause) as { message?: unknown; error?: unknown };
  return String(message ?? error ?? cause);
}

export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return new TextDecoder().decode(bytes.subarray(start, start + length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Throws if a file has fewer bytes than it says. */
export function expectLength(bytes: Uint8Array, wanted: number): void {
  if (bytes.length < wanted) throw new Error(`it is truncated: ${bytes.length} bytes of ${wanted} or more`);
}
