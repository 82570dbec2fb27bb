export { extend, remove } from './model/catalogue';
export { type NgtRendererOptions, provideNgtRenderer } from './angular/provider';
export * from './internal';
