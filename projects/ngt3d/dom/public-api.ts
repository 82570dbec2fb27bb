export { NgtCanvasContent, NgtCanvasFallback, NgtCanvasImpl, NgtRoutedSceneGraph } from 'ngt3d';
export { NgtCanvas, NgtWholeCatalogue, provideNgtRenderer } from './whole-catalogue';
