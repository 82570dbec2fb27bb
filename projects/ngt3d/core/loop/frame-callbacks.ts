import type { NgtRenderState, NgtState, Store } from '../store/state';
import type { ErrorThrottle } from './error-throttle';

interface Subscription {
  /** Null once it has ended. */
  callback: ((state: NgtRenderState) => void) | null;
  readonly priority: number;
  readonly store: Store;
}

/** The callbacks of one canvas and its portals. Adding and removing one take constant time. */
export class FrameCallbacks {
  /** How many have a priority above 0, and so draw for themselves. */
  drawers = 0;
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
    if (priority > 0) this.drawers++;
    return () => {
      if (!subscription.callback) return;
      subscription.callback = null;
      if (priority > 0) this.drawers--;
      // An idle canvas runs no frame that would clear these out.
      if (++this.ended > this.subscriptions.length / 2) this.compact();
    };
  }

  run(delta: number, frame: XRFrame | undefined): void {
    if (!this.sorted) {
      this.compact();
      this.subscriptions.sort((a, b) => a.priority - b.priority);
      this.sorted = true;
    }
    const { subscriptions } = this;
    let store: Store | undefined;
    let state!: NgtRenderState;
    // Those that subscribe during a frame begin with the next one.
    for (let index = 0, count = subscriptions.length; index < count; index++) {
      const subscription = subscriptions[index];
      const { callback } = subscription;
      if (!callback) continue;
      if (subscription.store !== store)
        state = this.renderStateOf((store = subscription.store), delta, frame);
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

  private renderStateOf({ snapshot }: Store, delta: number, frame: XRFrame | undefined): NgtRenderState {
    let state = this.renderStates.get(snapshot);
    if (!state) this.renderStates.set(snapshot, (state = { ...snapshot, delta, frame }));
    state.delta = delta;
    state.frame = frame;
    return state;
  }
}
