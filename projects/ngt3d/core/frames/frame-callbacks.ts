import type { NgtRenderState, NgtState, Store } from '../types/state';
import type { ErrorThrottle } from './error-throttle';

interface Subscription {
  /** Null once it has ended. */
  callback: ((state: NgtRenderState) => void) | null;
  readonly priority: number;
  readonly store: Store;
}

/** The times of one frame. */
export type FrameTime = Pick<NgtRenderState, 'delta' | 'frame' | 'step'>;

/** The callbacks of one phase, for a canvas and its portals. Adding and removing one take constant time. */
export class FrameCallbacks {
  private subscriptions: Subscription[] = [];
  private ended = 0;
  private sorted = true;
  /** One object for each state, handed to all callbacks on all frames until that state changes. */
  private readonly renderStates = new WeakMap<NgtState, NgtRenderState>();

  constructor(private readonly errors: ErrorThrottle) {}

  get count(): number {
    return this.subscriptions.length - this.ended;
  }

  subscribe(callback: (state: NgtRenderState) => void, priority: number, store: Store): () => void {
    const subscription: Subscription = { callback, priority, store };
    this.sorted &&= priority >= (this.subscriptions.at(-1)?.priority ?? priority);
    this.subscriptions.push(subscription);
    return () => {
      if (!subscription.callback) return;
      subscription.callback = null;
      // An idle canvas runs no frame that would clear these out.
      if (++this.ended > this.subscriptions.length / 2) this.compact();
    };
  }

  run(time: FrameTime): void {
    if (!this.sorted) {
      this.compact();
      this.subscriptions.sort((a, b) => a.priority - b.priority);
      this.sorted = true;
    }
    const { subscriptions } = this;
    let store: Store | undefined;
    let state!: NgtRenderState;
    // Those that subscribe during their phase begin with the next frame.
    for (let index = 0, count = subscriptions.length; index < count; index++) {
      const subscription = subscriptions[index];
      const { callback } = subscription;
      if (!callback) continue;
      if (subscription.store !== store) state = this.renderStateOf((store = subscription.store), time);
      try {
        callback(state);
      } catch (error) {
        this.errors.report(subscription, error);
      }
    }
  }

  private compact(): void {
    this.subscriptions = this.subscriptions.filter(({ callback }) => callback);
    this.ended = 0;
  }

  private renderStateOf({ snapshot }: Store, time: FrameTime): NgtRenderState {
    let state = this.renderStates.get(snapshot);
    if (!state) this.renderStates.set(snapshot, (state = { ...snapshot, ...time }));
    return Object.assign(state, time);
  }
}
