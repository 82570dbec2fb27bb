import { isTuple, kindOf, withDtype } from '../schema/dtypes';
import { assemble, itemOf, keyOf, membersOf } from '../schema/members';
import type { DialSettings } from '../schema/schema';
import { defaultOf, optionsOf } from '../schema/settings';
import { hexOf } from '../values/colors';
import { equal, isPlain, own } from '../values/equal';
import { constrain } from '../schema/numbers';

/**
 * What can be kept of a value that was stored under an earlier schema, or undefined. Members that the stored
 * value lacks, or that no longer fit, stay as they are in `current`.
 */
export function fit(stored: unknown, schema: DialSettings, current: unknown): unknown {
  if (stored === undefined || stored === null) return undefined;
  const known = withDtype(schema, current ?? defaultOf(schema) ?? stored);
  const kind = kindOf(known);
  switch (kind) {
    case 'number':
      return Number.isFinite(stored) ? constrain(stored as number, known) : undefined;
    case 'boolean':
    case 'string':
      return typeof stored === kind ? stored : undefined;
    case 'color':
      return hexOf(stored) || (typeof stored === 'string' && /^[a-z]+(\(.*\))?$/i.test(stored))
        ? stored
        : undefined;
    case 'select':
      return optionsOf(known).find(({ value }) => equal(value, stored))?.value;
    case 'array': {
      if (!Array.isArray(stored)) return undefined;
      const item = itemOf(known, 0, own(current, 0) ?? stored[0]);
      return stored.map((value) => fit(value, item, undefined)).filter((value) => value !== undefined);
    }
    case 'vector':
    case 'interface':
      if (kind === 'vector' || isTuple(known) ? !Array.isArray(stored) : !isPlain(stored)) return undefined;
      if (known.typeDefinition?.recursive) return stored;
      return assemble(
        known,
        membersOf(known, current ?? stored),
        current,
        (member, held) => fit(own(stored, keyOf(member)), member, held) ?? held,
      );
    case 'monitor':
      return undefined;
    default:
      return current === undefined || typeof stored === typeof current ? stored : undefined;
  }
}
