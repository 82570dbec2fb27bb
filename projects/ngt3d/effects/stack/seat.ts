import { Object3D } from 'three';
import type { Member } from './frame';

/**
 * Stands for an effect among the objects of its stack. The renderer keeps those in the order of the template,
 * through `@if`, `@for` and projection, so the stack need only read them.
 */
export class Seat extends Object3D {
  constructor(readonly member: Member) {
    super();
  }
}

/** The object of a stack, which is in no scene. */
export class Row extends Object3D {
  members(): Member[] {
    const members: Member[] = [];
    this.traverse((object) => object instanceof Seat && members.push(object.member));
    return members;
  }
}
