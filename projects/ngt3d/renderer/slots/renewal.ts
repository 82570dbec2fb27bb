let renewed: object | null = null;

/** Has the renderers drop what they keep for an object and make it anew. They do that only for `dispose`. */
export function renew(object: object): void {
  renewed = object;
  try {
    (object as { dispatchEvent?(event: { type: 'dispose' }): void }).dispatchEvent?.({ type: 'dispose' });
  } finally {
    renewed = null;
  }
}

/** Whether the `dispose` event that an object is sending is only that of `renew`. */
export function isBeingRenewed(object: object): boolean {
  return renewed === object;
}
