/** On demand, the first `delta` after a rest is as long as the rest was. */
const LONGEST_STEP = 0.1;

/** How far an animation moves on in a frame, in seconds. */
export function stepOf({ delta, frameloop }: { delta: number; frameloop: string }): number {
  return frameloop === 'never' ? delta : Math.min(delta, LONGEST_STEP);
}
