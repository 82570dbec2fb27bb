import type { Fields } from '../model/types';

let renewed: object | null = null;

/** Has the renderers drop what they keep for an object and make it anew. They do that only for `dispose`. */
export function renew(object: Fields): void {
  renewed = object;
  try {
    (object['dispatchEvent'] as ((event: object) => void) | undefined)?.call(object, { type: 'dispose' });
  } finally {
    renewed = null;
  }
}

/** Whether the `dispose` event that an object is sending is only that of `renew`. */
export function isBeingRenewed(object: object): boolean {
  return renewed === object;
}
