import type { DialEdit } from '../schema/schema';

/** Where a panel's values live. */
export abstract class Source {
  /** Tracked like a signal. */
  abstract get(name: string): unknown;
  /** `fromControl` says that each value was made from the one that `get` gave. */
  abstract set(edits: readonly DialEdit[], fromControl: boolean): void;
  /** The value this instant, where `get` may lag. */
  peek?(name: string): unknown;
  /** Looks for changes that no signal tells of. */
  refresh?(): void;
  isReadOnly?(name: string): boolean;
  /** What holds a value, where that can be replaced under the same name. */
  holderOf?(name: string): unknown;
}
