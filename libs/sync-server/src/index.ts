export type { Access, Auth, SyncServerOptions } from './options.js';
export { createSyncServer, type SyncServer } from './server.js';
