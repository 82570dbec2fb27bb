import { Color, type WebGLRenderer } from 'three';

/** Runs `draw`, which may pick render targets that begin transparent black, and leaves the renderer as it was. */
export function drawOffscreen(gl: WebGLRenderer, draw: () => void): void {
  const [target, face, level] = [gl.getRenderTarget(), gl.getActiveCubeFace(), gl.getActiveMipmapLevel()];
  const [color, alpha] = [gl.getClearColor(new Color()), gl.getClearAlpha()];
  const { autoClear } = gl;
  const [inXr, { autoReset }] = [gl.xr.enabled, gl.info];
  try {
    // In a session, three would draw with the headset's camera in place of the given one.
    gl.xr.enabled = false;
    // A render in the middle of another would wipe that one's counts.
    gl.info.autoReset = false;
    gl.autoClear = true;
    gl.setClearColor(0, 0);
    draw();
  } finally {
    gl.xr.enabled = inXr;
    gl.info.autoReset = autoReset;
    gl.autoClear = autoClear;
    gl.setRenderTarget(target, face, level);
    gl.setClearColor(color, alpha);
  }
}

/** Counts the frames in which a part draws its own picture, for its `frames` input. */
export class FrameBudget {
  private drawn = 0;

  constructor(
    private readonly limit: () => number,
    private readonly invalidate: () => void,
  ) {}

  restart(): void {
    this.drawn = 0;
    this.invalidate();
  }

  /** Whether to draw in this frame. A limited number is drawn in a row, even on demand. */
  spend(): boolean {
    const limit = this.limit();
    if (!(this.drawn < limit)) return false;
    if (++this.drawn < limit && Number.isFinite(limit)) this.invalidate();
    return true;
  }
}
