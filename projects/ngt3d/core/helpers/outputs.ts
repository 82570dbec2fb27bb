import type { OutputEmitterRef, OutputRef } from '@angular/core';

/** Whether anything listens to one of these outputs. */
export function hasListener(...outputs: (OutputRef<unknown> | undefined)[]): boolean {
  // Angular offers no way to ask. Should the field ever go, every output counts as heard, which is only slower.
  return outputs.some(
    (output) =>
      !!output &&
      (!('listeners' in output) || (Array.isArray(output.listeners) && output.listeners.length > 0)),
  );
}

/** The `emit` of an output, bound to it, if anything listens; otherwise undefined. */
export function getEmitter<T>(output: OutputEmitterRef<T> | undefined): ((value: T) => void) | undefined {
  return output && hasListener(output) ? (value) => output.emit(value) : undefined;
}
