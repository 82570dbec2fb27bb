import {
  DestroyRef,
  inject,
  InjectionToken,
  NgZone,
  PLATFORM_ID,
  type Provider,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import {
  connectGraph,
  type ConnectOptions,
  createGraph,
  type CreateGraphOptions,
  getPresence,
  type GraphConnection,
  type GraphStore,
  type Presence,
  type SceneNode,
  type TransferProgress,
  ɵcheckOptions,
  ɵinternalsOf,
  ɵresolveKey,
} from 'ngt3d/collab/store';

/** The options of `provideGraph`. */
export interface ProvideGraphOptions extends CreateGraphOptions {
  /** The room to keep in step with. Nothing connects during server rendering. */
  readonly connect?: ConnectOptions;
}

const SESSION = /* @__PURE__ */ new InjectionToken<Session>('ngt3d graph');

/**
 * Provides a graph store to an app, a route or a component, and destroys it with them. A function for the
 * options may call `inject`.
 */
export function provideGraph(options: ProvideGraphOptions | (() => ProvideGraphOptions) = {}): Provider[] {
  return [
    { provide: SESSION, useFactory: () => new Session(typeof options === 'function' ? options() : options) },
  ];
}

export function injectSession(): Session {
  const session = inject(SESSION, { optional: true });
  if (session) return session;
  throw new Error(
    'ngt3d: There is no graph here. Add provideGraph() to the providers of the app or of a component.',
  );
}

function bump(counter: WritableSignal<number>): void {
  untracked(() => counter.update((count) => count + 1));
}

/** A store, and the signals that tell of its changes. */
export class Session {
  readonly store: GraphStore;
  /** Counts the changes to the store and to its connection. */
  readonly version = signal(0);
  readonly error = signal<Error | null>(null);
  readonly progress = signal<TransferProgress | null>(null);
  connection: GraphConnection | undefined;
  /** One for each node that has been read since it last changed. */
  private readonly nodeVersions = new Map<string, WritableSignal<number>>();
  private readonly zone = inject(NgZone);
  private readonly isServer = inject(PLATFORM_ID) === 'server';

  constructor({ connect, onError, ...options }: ProvideGraphOptions) {
    this.store = createGraph({
      ...options,
      onError: (error) => {
        untracked(() => this.error.set(error));
        if (onError) onError(error);
        else console.warn(error);
      },
    });
    ɵinternalsOf(this.store).onChange((keys) => {
      bump(this.version);
      for (const key of keys) {
        const version = this.nodeVersions.get(key);
        if (version && this.nodeVersions.delete(key)) bump(version);
      }
    });
    inject(DestroyRef).onDestroy(this.store.destroy);
    if (connect) this.connect(connect);
  }

  /** Its timer would keep an app with zone.js from ever being stable. */
  get presence(): Presence {
    return this.zone.runOutsideAngular(() => getPresence(this.store));
  }

  /** Reads a node, so that a `computed` depends on that node alone. */
  node(given: string): SceneNode | undefined {
    const key = ɵresolveKey(given);
    let version = this.nodeVersions.get(key);
    if (!version) this.nodeVersions.set(key, (version = signal(0)));
    version();
    return this.store.getNode(key);
  }

  connect(options: ConnectOptions): void {
    if (this.isServer) return;
    // Before the earlier connection is given up.
    ɵcheckOptions(options);
    this.disconnect();
    this.connection = this.zone.runOutsideAngular(() => connectGraph(this.store, options));
    untracked(() => this.error.set(null));
    let known: Error | null = null;
    this.connection.subscribe(({ error }) => {
      if (error !== known) untracked(() => this.error.set((known = error)));
      bump(this.version);
    });
    this.connection.subscribeProgress((progress) => untracked(() => this.progress.set(progress)));
    bump(this.version);
  }

  disconnect(): void {
    this.zone.runOutsideAngular(() => this.connection?.disconnect());
  }
}
