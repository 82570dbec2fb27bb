export { createGraph, createGraphFromServer } from './create';
export type {
  ClientState,
  CRDTMessage,
  CreateGraphOptions,
  EditBuffer,
  GraphStore,
  JournalEntry,
  Operation,
  Otype,
  SceneGraph,
  SceneNode,
  Snapshot,
  SyncDigest,
  VectorClock,
} from './types';

export { DType } from './operations/dtype';
export { isAdditiveOp, mergeValues, parseOtype } from './operations/otypes';
export { applyMessage, applyMessages, applyOperation, createEmptyGraph } from './operations/preview';
export { OperationValidator } from './operations/validator';

export {
  buildSyncDigest,
  decode,
  encode,
  generateUUID,
  getPendingCount,
  getUnackedMessages,
  hasPendingMessages,
} from './sync/messages';
export { VectorClockManager } from './sync/vector-clock';

export { exportGraph, type GraphJson, importGraph, type ImportGraphOptions } from './graph-json';
export { getTextDocument, type TextDocument } from './text-document';

export {
  connectGraph,
  type ConnectionStatus,
  type ConnectOptions,
  type GraphConnection,
} from './sharing/connection';
export type { TransferProgress } from './sharing/line';
export type { Peer, PresenceCamera, PresenceState } from './sharing/peer-state';
export { getPresence, type Presence } from './sharing/presence';

export * from './internal';
