/**
 * For frame callbacks: moves `current` towards `target`, halving the distance every `halfLife` seconds,
 * whatever the frame rate.
 */
export function damp(current: number, target: number, halfLife: number, step: number): number {
  return halfLife > 0 ? target + (current - target) * 2 ** (-step / halfLife) : target;
}
