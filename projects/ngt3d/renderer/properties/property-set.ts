import { ElementNode } from '../tree/nodes';
import { instanceFor } from '../tree/records';
import type { Creator } from '../types';
import { setProperty } from './properties';

/**
 * Keeps a record of properties on an object that is no element, such as the canvas's camera, by the same
 * rules as `[parameters]`. `tag` names its source in messages. The result replaces the record.
 */
export function bindProperties(
  object: object,
  tag: string,
  creator: Creator,
): (record: object | undefined) => void {
  const node = new ElementNode(tag, instanceFor(object), creator);
  return (record) => setProperty(node, 'binding', 'parameters', record);
}
