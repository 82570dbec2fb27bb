export type { NgtTestTarget } from './aiming';
export type { NgtFireEvent } from './fire-event';
export type { NgtTestPointer, NgtTestPointerOptions } from './pointer';
export { NgtTestBed, type NgtTestBedOptions, type NgtTestGraphedObject, type NgtTestScene } from './test-bed';
export { NgtTestCanvas, type NgtTestCanvasOptions } from './test-canvas';
