/**
 * The shape of `THREE.Clock`, which is deprecated and warns. The frame loop alone moves it, so reading it
 * changes nothing, and every callback of a frame sees the same time.
 */
export class FrameClock {
  autoStart = true;
  startTime = 0;
  oldTime = 0;
  elapsedTime = 0;
  running = true;
  private delta = 0;

  start(): void {
    this.startTime = this.oldTime = performance.now();
    this.elapsedTime = 0;
    this.running = true;
  }

  stop(): void {
    this.running = false;
  }

  getElapsedTime(): number {
    return this.elapsedTime;
  }

  getDelta(): number {
    return this.delta;
  }

  /** Moves on by `seconds` unless stopped, and returns by how much. */
  tick(seconds: number): number {
    this.delta = this.running ? seconds : 0;
    this.elapsedTime += this.delta;
    this.oldTime += this.delta * 1000;
    return this.delta;
  }
}
