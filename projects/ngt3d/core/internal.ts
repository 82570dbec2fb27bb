export { Stage } from './canvas/stage';
export { screenBounds } from './focus/screen-bounds';
export { NGT_READY_RESULTS } from './loading/ready-results';
export { inContext } from './injection';
export { failure, inShapeOf, urlsOf, withObjectGraph } from './loading/cache';
export { describeConfiguration } from './loading/configuration';
export { raycast } from './pointer/raycast';
