export { damp } from './damp';
export type { NgtEasing } from './easing';
export { injectSpring, type NgtSpringValue } from './inject-spring';
export { atDestination } from './lifting';
export type { NgtMotionPath, NgtMotionProperties, NgtMotionValues, NgtTransitionOptions } from './paths';
export { injectScrollProgress, type NgtScrollProgressOptions } from './scroll-progress';
export type { NgtSpringOptions, NgtTiming, NgtTweenOptions } from './timing';
export { NGT_MOTION, NgtTransition } from './transition';
