export { Stage } from './canvas/stage';
export { screenBounds } from './focus/screen-bounds';
export { NGT_READY_RESULTS } from './loading/ready-results';
