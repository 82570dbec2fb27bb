import type { Extension } from '@hocuspocus/server';
import { CLOSE, type Visitor } from './door.js';
import { SYNC_STEP_1 } from './frames.js';
import { GRAPH_FORMAT, raisesFormat } from './graph-format.js';
import type { Settings } from './options.js';
import type { Rooms } from './rooms.js';
import { reasonOf } from './storage/log.js';

/** Hocuspocus tells the client the `reason` of what a hook throws, and prints a stack only for an `Error`. */
const DENIED = { reason: 'permission-denied' };
const UNAVAILABLE = { reason: 'unavailable' };

/** An update with nothing in it is two zeros. */
const EMPTY_UPDATE = 2;

/** Who may enter, and the promise that an edit is stored before anyone hears of it. */
export function hooks(rooms: Rooms, { auth, log }: Settings): Extension<Visitor> {
  return {
    async onAuthenticate({ token, documentName: room, connectionConfig, context }) {
      let access: unknown;
      try {
        access = auth ? await auth(token, room) : 'write';
      } catch (error) {
        const reason = reasonOf(error);
        log(`room ${room}: the auth hook threw: ${token ? reason.replaceAll(token, '<token>') : reason}`);
        throw UNAVAILABLE;
      }
      if (access !== 'write' && access !== 'read') {
        const reason =
          (access ?? null) === null ? 'its token' : "the auth hook's answer is not 'write', 'read' or null";
        log(`refused ${context.address} in room ${room}: ${reason}`);
        // It has had its answer by then, and must open another socket to try another token.
        setImmediate(() => context.socket.close());
        throw DENIED;
      }
      connectionConfig.readOnly = access === 'read';
    },

    async onLoadDocument({ document }) {
      try {
        await rooms.catchUp(document);
      } catch (error) {
        log(`room ${document.name}: cannot be read: ${reasonOf(error)}`);
        throw UNAVAILABLE;
      }
    },

    async connected({ documentName, context, connection }) {
      log(`room ${documentName}: ${context.address} joined to ${connection.readOnly ? 'read' : 'write'}`);
    },

    async onDisconnect({ documentName, context }) {
      log(`room ${documentName}: ${context.address} left`);
    },

    async beforeSync({ type, payload, document, connection, context }) {
      if (type === SYNC_STEP_1 || connection.readOnly || payload.length <= EMPTY_UPDATE) return;
      const turnDown = (code: number, reason: string): void => {
        // Hocuspocus then applies neither this update nor those that are queued behind it.
        connection.readOnly = true;
        context.socket.close(code, reason);
      };
      if (raisesFormat(payload, document)) {
        log(`refused ${context.address} in room ${document.name}: a graph of a newer format`);
        return turnDown(
          CLOSE.unreadable,
          `this server keeps graphs of format ${GRAPH_FORMAT}; update ngt3d-sync`,
        );
      }
      try {
        await rooms.append(document, payload);
      } catch (error) {
        log(`room ${document.name}: cannot store an edit: ${reasonOf(error)}`);
        // The client keeps the edit, and sends it again when it has reconnected.
        turnDown(CLOSE.failed, 'the edit could not be stored');
      }
    },

    // A client's messages are handled one by one, so all that came before this request is stored.
    async onStateless({ payload, connection }) {
      if (!payload.startsWith('ack:')) return;
      connection.sendStateless(connection.readOnly ? payload.replace('ack', 'refused') : payload);
    },

    // Hocuspocus counts only new clients as a socket's own, so one that came back would linger after leaving.
    async onAwarenessUpdate({ document, connection, updated }) {
      if (connection) for (const client of updated) document.getClients(connection).add(client);
    },

    async onStoreDocument({ document }) {
      await rooms.compact(document).catch((error: unknown) => {
        log(`room ${document.name}: cannot merge its rows: ${reasonOf(error)}`);
      });
    },
  };
}
