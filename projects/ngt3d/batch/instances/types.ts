import type { NgtThreeEvent } from 'ngt3d';
import type { InstancedMesh, TypedArray } from 'three';

/** A function of the item, or a typed array with the numbers of every item in turn. */
export type NgtItemValues<Item, Value> =
  ((item: Item, index: number) => Value | null | undefined) | TypedArray | null | undefined;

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
