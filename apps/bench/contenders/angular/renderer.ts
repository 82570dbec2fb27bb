// Each build replaces this file with one that names its own renderer.
export * from './renderers/ngt3d';
