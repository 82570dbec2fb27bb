export { NgtCanvasContent, NgtCanvasFallback, NgtCanvasImpl } from 'ngt3d';
export { NgtCanvas, NgtWholeCatalogue, provideNgtRenderer } from './whole-catalogue';
