import { isPlain } from '../values/equal';
import type { DialEntry } from './schema';
import { byName } from './settings';

const NEWEST_FORMAT = 1;

/** Checks the text of a `schema.dial`, or the JSON parsed from it, and gives its entries. */
export function readDialFile(file: unknown): DialEntry[] {
  const refusal = (cause: string): Error => new Error(`ngt3d: This dial file cannot be read: ${cause}.`);
  let entries = file;
  try {
    if (typeof file === 'string') entries = JSON.parse(file.trim());
  } catch (error) {
    throw refusal(`it is not JSON (${(error as Error).message})`);
  }
  if (!Array.isArray(entries)) throw refusal('it is not an array of entries');
  return entries.map((entry: unknown, index) => {
    const { formatVersion = 1, component, schemas, groups = [] } = isPlain(entry) ? entry : ({} as DialEntry);
    if (typeof formatVersion !== 'number' || formatVersion > NEWEST_FORMAT) {
      throw refusal(
        `it has format ${formatVersion}, and this release reads up to ${NEWEST_FORMAT}. Update ngt3d`,
      );
    }
    if (typeof component !== 'string' || !Array.isArray(schemas) || !Array.isArray(groups)) {
      throw refusal(`the entry at index ${index} needs a "component" and a list of "schemas"`);
    }
    byName(schemas);
    return { ...(entry as DialEntry), groups };
  });
}
