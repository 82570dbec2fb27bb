export * from './loading-api';
export * from './parts-api';
