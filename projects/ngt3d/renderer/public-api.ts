export { extend, remove } from './elements/catalogue';
export { type NgtRendererOptions, provideNgtRenderer } from './provider';

/** How ngt3d's other entry points reach the renderer. It is not public API, and changes without notice. */
export * as ngtInternal from './internal';
