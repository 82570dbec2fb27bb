import { Color, type WebGLRenderer } from 'three';
import type { Stage } from '../stage/stage';

/** Phones allow a page this many contexts, and other browsers twice as many. */
const FEWEST_ALLOWED = 8;

let contexts = 0;
let warnedAt = 0;

/** Says why a context may have been lost just now. */
export function contextLoss(): Error {
  const crowded =
    ` The page has ${contexts} canvases, and a browser allows only 8 or 16 contexts at a time.` +
    ' Create a canvas only while it is in view, as with @defer or @if.';
  return new Error(
    `ngt3d: the browser has taken the context of a canvas away.${contexts > FEWEST_ALLOWED ? crowded : ''}`,
  );
}

/** Reports a lost context in the store, and draws again when it is back. The result stops that. */
export function watchContext({ store }: Stage, gl: WebGLRenderer): () => void {
  const clear = { color: new Color(), alpha: 0 };
  const onLost = (event: Event): void => {
    // Without this, the browser never restores the context.
    event.preventDefault();
    gl.getClearColor?.(clear.color);
    clear.alpha = gl.getClearAlpha?.();
    store.update({ contextLost: true });
    if (contexts <= FEWEST_ALLOWED || contexts === warnedAt) return;
    warnedAt = contexts;
    console.warn(contextLoss().message);
  };
  const onRestored = (): void => {
    gl.setClearColor?.(clear.color, clear.alpha);
    if (gl.shadowMap) gl.shadowMap.needsUpdate = true;
    store.update({ contextLost: false });
  };
  contexts++;
  gl.domElement?.addEventListener('webglcontextlost', onLost);
  gl.domElement?.addEventListener('webglcontextrestored', onRestored);
  return () => {
    contexts--;
    gl.domElement?.removeEventListener('webglcontextlost', onLost);
    gl.domElement?.removeEventListener('webglcontextrestored', onRestored);
  };
}
