import { findClaim, setProperty } from '../elements/properties';
import { findInstance } from '../model/records';

/** Takes an input of a typed element. Angular gives that its attributes too, after it gave them to the renderer. */
export function setInput(object: object, name: string, value: unknown): void {
  const node = findInstance(object)?.current;
  if (!node) return;
  const isAttribute =
    typeof value === 'string' &&
    findClaim(node, 'attribute', name)?.value === value &&
    !findClaim(node, 'binding', name);
  if (!isAttribute) setProperty(node, 'binding', name, value);
}
