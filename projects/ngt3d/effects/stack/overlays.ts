import type { NgtDrawHook } from 'ngt3d/kit';
import { Scene, Vector2, Vector4, type WebGLRenderer } from 'three';
import { onTransparent } from '../passes/renderer-state';
import type { Chain } from './chain';

/**
 * A `render` hook for the WebGPU renderer. That keeps the picture in a target of its own, and copies it to the canvas
 * after each render. A stack's picture is not in there, so a portal or a handle that is drawn over it would wipe it
 * out. Here they are drawn on transparent black, and the stack's picture is laid under them.
 */
export function keepUnderOverlays(gl: WebGLRenderer, chain: Chain): NgtDrawHook {
  const nothing = new Scene();
  let cleared: (() => void) | null = null;
  let isBusy = false;
  return (draw, _scene, camera) => {
    const { repeatUnder } = chain;
    if (!repeatUnder || isBusy || gl.getRenderTarget()) return draw();
    if (gl.autoClear) {
      chain.repeatUnder = null;
      return draw();
    }
    isBusy = true;
    try {
      if (cleared !== repeatUnder)
        onWholeCanvas(gl, () => onTransparent(gl, () => gl.render(nothing, camera)));
      cleared = repeatUnder;
      draw();
      onWholeCanvas(gl, (wasWhole) => {
        if (!wasWhole) gl.render(nothing, camera);
        repeatUnder();
      });
    } finally {
      isBusy = false;
    }
  };
}

function onWholeCanvas(gl: WebGLRenderer, draw: (wasWhole: boolean) => void): void {
  const [viewport, isScissored] = [gl.getViewport(new Vector4()), gl.getScissorTest()];
  const whole = new Vector4(0, 0, ...gl.getSize(new Vector2()).toArray());
  gl.setViewport(whole);
  gl.setScissorTest(false);
  try {
    draw(!isScissored && viewport.equals(whole));
  } finally {
    gl.setViewport(viewport);
    gl.setScissorTest(isScissored);
  }
}
