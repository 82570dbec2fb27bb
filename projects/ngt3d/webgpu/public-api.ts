// Angular's compiler imports each directive that a template uses by its own name.
export * from './generated/node-materials';
export { type NgtWebGpuOptions, webgpu } from './webgpu';
