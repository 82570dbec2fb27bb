import type { NgtState, Store } from '../types/state';
import type { FrameLoop } from './frame-loop';
import { withGlobalEffects } from './ticker';

/** Hands the loop to an XR session for as long as one is presenting. */
export function createXrLink(storeOf: () => Store, loop: FrameLoop): NgtState['xr'] {
  const onFrame = (time: number, frame: XRFrame): void => {
    if (storeOf().snapshot.frameloop !== 'never') withGlobalEffects(time, () => loop.tick(time, frame));
  };
  const follow = (): void => {
    const { xr } = storeOf().snapshot.gl;
    xr.enabled = xr.isPresenting;
    xr.setAnimationLoop(xr.isPresenting ? onFrame : null);
    loop.setPresenting(xr.isPresenting);
  };
  const toggle = (method: 'addEventListener' | 'removeEventListener') => (): void => {
    // A renderer of the user's own may know nothing of XR.
    const xr = storeOf().snapshot.gl?.xr;
    xr?.[method]?.('sessionstart', follow);
    xr?.[method]?.('sessionend', follow);
  };
  return { connect: toggle('addEventListener'), disconnect: toggle('removeEventListener') };
}
