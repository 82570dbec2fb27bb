import { signal, untracked } from '@angular/core';
import type { Store } from '../types/state';
import type { Lease } from './lease';

/** How far loading has come, since the last time that nothing was loading. */
export interface NgtProgress {
  /** Whether anything is loading. */
  active: boolean;
  /** From 0 to 100. A file counts by its bytes where the server gives their number. */
  progress: number;
  /** The number of files that have finished, well or badly. */
  loaded: number;
  total: number;
  /** The URL of a file that is loading, or of the last that was. */
  item: string;
  /** The URLs that failed. One leaves the list when no resource asks for it any more. */
  errors: readonly string[];
}

/** Counts every change to a task, and so also serves as the time. */
const revision = /* @__PURE__ */ signal(0);

function tick(): number {
  // A loader may be started from a computed signal or a template.
  return untracked(() => (revision.update((count) => count + 1), revision()));
}

/** The loading of one file. */
export class Task {
  fraction = 0;
  failed = false;
  endedAt = Infinity;
  /** For one of three's loaders: where the further files are that it may ask for. */
  folder: string | null = null;
  readonly countsIn = new Set<Tally>();

  constructor(readonly url: string) {}

  get isOpen(): boolean {
    return this.endedAt === Infinity;
  }

  advance(fraction: number): void {
    if (!this.isOpen || fraction <= this.fraction) return;
    this.fraction = fraction;
    tick();
  }

  finish(failed = false): void {
    if (this.isOpen) Object.assign(this, { fraction: 1, failed, endedAt: tick() });
  }
}

/** The tasks of the page or of a canvas, since the last time that none of them was open. */
export class Tally {
  tasks = new Set<Task>();
  beganAt = 0;
  /** Failures that nobody here waits for any more. */
  readonly forgiven = new WeakSet<Task>();
  private readonly askers = new Map<string, number>();

  add(task: Task): void {
    const now = tick();
    if (![...this.tasks].some(({ isOpen }) => isOpen))
      Object.assign(this, { tasks: new Set(), beganAt: now });
    this.tasks.add(task);
    task.countsIn.add(this);
  }

  /** Counts a resource as asking for the task's file. The result ends that, and the last takes a failure with it. */
  ask(task: Task): () => void {
    const { url } = task;
    if (task.isOpen) this.add(task);
    this.askers.set(url, (this.askers.get(url) ?? 0) + 1);
    return () => {
      const left = (this.askers.get(url) ?? 1) - 1;
      if (left > 0) return void this.askers.set(url, left);
      this.askers.delete(url);
      const isPart = (other: Task): boolean =>
        !this.askers.has(other.url) && task.folder !== null && other.url.startsWith(task.folder);
      for (const other of this.tasks)
        if (other.failed && (other.url === url || isPart(other))) this.forgiven.add(other);
      // It goes on for another canvas, or is about to be aborted.
      if (task.isOpen && this !== PAGE) this.tasks.delete(task);
      tick();
    };
  }
}

const PAGE = /* @__PURE__ */ new Tally();
/** What was asked for outside any canvas may be meant for any of them. */
const OUTSIDE = /* @__PURE__ */ new Tally();
const canvases = /* @__PURE__ */ new WeakMap<Store, Tally>();

/** Where a file counts that is asked for in the canvas of `store`, or outside any. */
export function talliesOf(store: Store | null): [page: Tally, own: Tally] {
  if (!store) return [PAGE, OUTSIDE];
  const { previousRoot } = store.snapshot;
  if (previousRoot) return talliesOf(previousRoot);
  if (!canvases.has(store)) canvases.set(store, new Tally());
  return [PAGE, canvases.get(store) as Tally];
}

/** Where a file counts that a loader has begun by itself: with the model that it is part of, if one is loading. */
export function talliesAround(url: string): Iterable<Tally> {
  const isPart = ({ isOpen, folder }: Task): boolean => isOpen && folder !== null && url.startsWith(folder);
  const wholes = [...PAGE.tasks].filter(isPart);
  return wholes.length > 0 ? new Set(wholes.flatMap(({ countsIn }) => [...countsIn])) : talliesOf(null);
}

/** The progress of the canvas of `store`, or else of the page. It is read as a signal is. */
export function progressOf(store: Store | null): NgtProgress {
  revision();
  const tallies = store ? [talliesOf(store)[1], OUTSIDE] : [PAGE];
  const latest = Math.max(...tallies.map(({ beganAt }) => beganAt));
  const current = tallies.filter(({ tasks }) => [...tasks].some(({ endedAt }) => endedAt > latest));
  const all = [...new Set(current.flatMap(({ tasks }) => [...tasks]))];
  const open = all.filter(({ isOpen }) => isOpen);
  const failed = current.flatMap(({ tasks, forgiven }) =>
    // The latest try for a URL counts.
    [...new Map([...tasks].map((task) => [task.url, task])).values()].filter(
      (task) => task.failed && !forgiven.has(task),
    ),
  );
  return {
    active: open.length > 0,
    progress: (100 * all.reduce((sum, { fraction }) => sum + fraction, 0)) / (all.length || 1),
    loaded: all.length - open.length,
    total: all.length,
    item: (open[0] ?? all.at(-1))?.url ?? '',
    errors: [...new Set(failed.map(({ url }) => url))],
  };
}

const tasks = /* @__PURE__ */ new WeakMap<Promise<unknown>, Task>();

/** Holds an asset on `lease`, and counts its making as one task for whoever asks, whoever began it. */
export function holdCounted<T>(
  lease: Lease,
  key: string,
  url: string,
  make: (own: Lease, task: Task) => Promise<T>,
): [asset: Promise<T>, task: Task] {
  const asset = lease.hold(key, (own) => {
    const task = new Task(url);
    const made = (async () => make(own, task))();
    made.then(
      () => task.finish(),
      () => task.finish(true),
    );
    tasks.set(made, task);
    return made;
  });
  return [asset, tasks.get(asset) as Task];
}
