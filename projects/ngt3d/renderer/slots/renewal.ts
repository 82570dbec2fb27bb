let renewed: object | null = null;
let hasWebGpu = false;

/** Has the renderers drop what they keep for an object and make it anew. They do that only for `dispose`. */
export function renew(object: object): void {
  renewed = object;
  try {
    (object as { dispatchEvent?(event: { type: 'dispose' }): void }).dispatchEvent?.({ type: 'dispose' });
  } finally {
    renewed = null;
  }
}

/** The same, for a change that a `WebGLRenderer` notices by itself. */
export function renewForWebGpu(object: object): void {
  if (hasWebGpu && !(object as { isRenderTargetTexture?: boolean }).isRenderTargetTexture) renew(object);
}

export function noteRenderer(gl: object): void {
  hasWebGpu ||= 'isWebGPURenderer' in gl;
}

/** Whether the `dispose` event that an object is sending is only that of `renew`. */
export function isBeingRenewed(object: object): boolean {
  return renewed === object;
}
