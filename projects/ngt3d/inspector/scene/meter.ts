import type { WebGLRenderer } from 'three';

/** What a frame took. */
export interface FrameCost {
  readonly milliseconds: number;
  readonly calls: number;
  readonly triangles: number;
}

/** Measures whole frames: the callbacks, and every pass that they or the canvas draw. */
export class Meter {
  private start: { time: number; calls: number; triangles: number; autoReset: boolean } | null = null;
  private times: number[] = [];
  private latest: FrameCost = { milliseconds: 0, calls: 0, triangles: 0 };

  begin(gl: WebGLRenderer): void {
    const { autoReset } = this.start ?? gl.info;
    // three would count from zero in each pass.
    if (autoReset) gl.info.reset();
    gl.info.autoReset = false;
    this.start = { time: performance.now(), ...drawn(gl), autoReset };
  }

  end(gl: WebGLRenderer): void {
    const { start } = this;
    if (!start) return;
    this.start = null;
    gl.info.autoReset = start.autoReset;
    this.times.push(performance.now() - start.time);
    const { calls, triangles } = drawn(gl);
    // An app that resets the counts itself may have done so in this frame.
    const base = calls > start.calls ? start : { calls: 0, triangles: 0 };
    this.latest = { ...this.latest, calls: calls - base.calls, triangles: triangles - base.triangles };
  }

  /** The counts of the latest frame, and the mean time of those since the last reading. */
  read(): FrameCost {
    const times = this.times.splice(0);
    if (times.length === 0) return this.latest;
    const milliseconds = times.reduce((sum, time) => sum + time) / times.length;
    return (this.latest = { ...this.latest, milliseconds });
  }
}

function drawn({ info: { render } }: WebGLRenderer): { calls: number; triangles: number } {
  // To the WebGPU renderer, a call is a whole render.
  return { calls: (render as { drawCalls?: number }).drawCalls ?? render.calls, triangles: render.triangles };
}
