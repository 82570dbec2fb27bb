import { type Claim, settingOf } from '../model/claims';
import type { Instance } from '../model/nodes';
import { findInstance } from '../model/records';
import { settle } from '../model/settle';
import { isObject } from '../model/types';

let released: Instance[] = [];
let followUps: (() => void)[] = [];

export function retain(instance: Instance): void {
  instance.users++;
  instance.disposed = false;
}

/** Disposes an object of the renderer's in a microtask, if nothing uses it by then. */
export function release(instance: Instance): void {
  instance.users--;
  sweepSoon();
  released.push(instance);
}

/** Runs `task` after the disposals that are due. */
export function afterDisposal(task: () => void): void {
  sweepSoon();
  followUps.push(task);
}

/** Counts a claim as a user of the renderer's objects in `value`, in place of those it had. */
export function hold(claim: Claim, value: unknown): void {
  const held = ownedIn(value);
  if (!held && !claim.held) return;
  if (!claim.node.dead) releaseHeld(claim);
  claim.held = held;
  if (!claim.node.dead) retainHeld(claim);
}

export function retainHeld(claim: Claim): void {
  if (!claim.held) return;
  for (const instance of claim.held) {
    retain(instance);
    if (instance.object['isBufferGeometry']) (instance.holders ??= new Set()).add(claim);
  }
}

export function releaseHeld(claim: Claim): void {
  if (!claim.held) return;
  for (const instance of claim.held) {
    release(instance);
    instance.holders?.delete(claim);
  }
}

function ownedIn(value: unknown): Instance[] | null {
  if (!isObject(value)) return null;
  let owned: Instance[] | null = null;
  if (!Array.isArray(value)) {
    const instance = findInstance(value);
    return instance?.owner ? [instance] : null;
  }
  for (const item of value) {
    const instance = findInstance(item);
    if (instance?.owner) (owned ??= []).push(instance);
  }
  return owned;
}

function sweepSoon(): void {
  if (released.length + followUps.length === 0) queueMicrotask(sweep);
}

function sweep(): void {
  settle();
  const [instances, tasks] = [released, followUps];
  released = [];
  followUps = [];
  for (const instance of instances) {
    // A dead primitive stays current until now, since Angular goes on naming it for a moment.
    if (instance.current?.dead) instance.current = instance.sharers?.values().next().value ?? instance.owner;
    if (instance.users === 0 && !instance.disposed) dispose(instance);
  }
  for (const task of tasks) task();
}

function dispose(instance: Instance): void {
  const { owner, object } = instance;
  if (!owner || object['isScene'] || settingOf(owner, 'dispose') === null) return;
  instance.disposed = true;
  for (const resource of [object, ...(instance.defaults ?? [])]) {
    try {
      (resource as { dispose?: () => void }).dispose?.();
    } catch (error) {
      owner.creator.report(error);
    }
  }
}
