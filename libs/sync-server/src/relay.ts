import { Redis as RedisExtension } from '@hocuspocus/extension-redis';
import { type Extension, OutgoingMessage } from '@hocuspocus/server';
import { Redis } from 'ioredis';
import { reasonOf, withoutSecrets } from './storage/log.js';

export interface Relay {
  readonly extension: Extension;
  readonly isUp: boolean;
  close(): void;
}

/**
 * Passes edits and presence between servers. The database has every edit anyway, so nothing here may make a
 * client wait or fail while Redis is down.
 */
export async function openRelay(url: string, log: (line: string) => void): Promise<Relay> {
  const name = withoutSecrets(url);
  const options = { lazyConnect: true, maxRetriesPerRequest: null, retryStrategy: () => 500 };
  const clients = [new Redis(url, options), new Redis(url, options)];
  const [publisher, subscriber] = clients;
  const close = (): void => clients.forEach((client) => client.removeAllListeners('close').disconnect());
  let problem: unknown;
  for (const client of clients) client.on('error', (error) => (problem = error));
  try {
    await Promise.all(clients.map((client) => client.connect()));
  } catch (error) {
    close();
    throw new Error(`Cannot reach Redis at ${name}: ${reasonOf(problem ?? error)}.`, { cause: error });
  }

  let isUp = true;
  const note = (state: boolean): void => {
    if (state !== isUp)
      log(state ? `${name} is back` : `lost ${name}; edits now pass through the database, more slowly`);
    isUp = state;
  };
  subscriber.on('close', () => note(false)).on('ready', () => note(true));
  // What cannot be sent is dropped, and not queued without end.
  const publish = publisher.publish.bind(publisher);
  publisher.publish = async (channel, message) =>
    publisher.status === 'ready' ? publish(channel, message).catch(() => 0) : 0;

  const unused = [...clients];
  const redis = new RedisExtension({
    prefix: 'ngt3d',
    createClient: () => unused.shift() as Redis,
    awaitInitialSyncTimeout: 0,
  });
  // Its lock around storing is left out: two servers can safely merge the same rows.
  const extension: Extension = {
    onConfigure: (payload) => redis.onConfigure(payload),
    afterLoadDocument: async (payload) => {
      redis.afterLoadDocument(payload).catch((error: unknown) => {
        log(`room ${payload.documentName}: not relayed: ${reasonOf(error)}`);
      });
    },
    onChange: (payload) => redis.onChange(payload),
    // The extension says nothing for an empty room, not even that the last client has left it.
    onAwarenessUpdate: async (payload) => {
      const { documentName, awareness, removed, transactionOrigin } = payload;
      await redis.onAwarenessUpdate(payload);
      if (removed.length === 0 || transactionOrigin === redis.redisTransactionOrigin) return;
      const message = new OutgoingMessage(documentName).createAwarenessUpdateMessage(awareness, removed);
      await publisher.publish(
        `ngt3d:${documentName}`,
        Buffer.concat([redis.messagePrefix, message.toUint8Array()]),
      );
    },
    beforeUnloadDocument: (payload) => redis.beforeUnloadDocument(payload),
    afterUnloadDocument: (payload) => redis.afterUnloadDocument(payload),
  };
  return {
    extension,
    get isUp() {
      return isUp;
    },
    close,
  };
}
