import type { Fields } from './types';
import { DomNode, Instance } from './nodes';

type Entry = Instance | DomNode;

class Adopter {
  constructor(handle: object) {
    return handle;
  }
}

/**
 * Adds a private field to someone else's object. Unlike a property, it is invisible to `JSON.stringify`,
 * `Object.assign` and `toEqual`; unlike a `WeakMap` entry, it is read at the speed of a property.
 */
class Stamp extends Adopter {
  readonly #entry: Entry;

  constructor(handle: object, entry: Entry) {
    super(handle);
    this.#entry = entry;
  }

  static read(handle: object): Entry | undefined {
    return #entry in handle ? handle.#entry : undefined;
  }
}

/** What is on record for something that Angular or a user hands to the renderer. */
export function recordOf(handle: unknown): Entry | undefined {
  return typeof handle === 'object' && handle !== null ? Stamp.read(handle) : undefined;
}

export function findInstance(object: unknown): Instance | undefined {
  const entry = recordOf(object);
  return entry instanceof Instance ? entry : undefined;
}

export function instanceFor(object: object): Instance {
  return findInstance(object) ?? keep(object, new Instance(object as Fields));
}

export function domNodeFor(handle: Node): DomNode {
  return (recordOf(handle) as DomNode | undefined) ?? keep(handle, new DomNode(handle));
}

function keep<T extends Entry>(handle: object, entry: T): T {
  new Stamp(handle, entry);
  return entry;
}
