import type { NgtThreeEvent } from 'ngt3d';
import type { InstancedMesh, TypedArray } from 'three';

/**
 * A function of the item, or a typed array with the numbers of every item in turn. The length of an array that the
 * function returns is checked as it runs, since TypeScript infers no tuple from `[x, y, z]`.
 */
export type NgtItemValues<Item, Value> =
  | ((item: Item, index: number) => Value | readonly number[] | null | undefined)
  | TypedArray
  | null
  | undefined;

/** A pointer event on one item. `instanceId` is its index in the list. */
export type NgtItemEvent<Item, Event = PointerEvent> = NgtThreeEvent<Event> & {
  item: Item;
  instanceId: number;
};

/** An item has got the keyboard, or lost it. `instanceId` is its index in the list. */
export interface NgtItemFocusEvent<Item> {
  item: Item;
  instanceId: number;
  target: InstancedMesh;
}
